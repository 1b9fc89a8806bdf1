#pragma once

#include "model/time_axis.h"
#include "store/database.h"

#include <QtEndian>

namespace hearthplan {

/// Little-endian doubles, through zlib, whose checksum also shows damage.
inline QByteArray pack(const Profile& values) {
    QByteArray raw(std::ssize(values) * qsizetype(sizeof(double)), Qt::Uninitialized);
    qToLittleEndian<double>(values.data(), std::ssize(values), raw.data());
    return qCompress(raw, 1);
}

inline Profile unpack(const QByteArray& packed) {
    constexpr quint32 largestBytes = 64U << 20U;
    const bool isSane = packed.size() > 4 && qFromBigEndian<quint32>(packed.constData()) <= largestBytes;
    const QByteArray raw = isSane ? qUncompress(packed) : QByteArray();
    if (raw.isEmpty() || raw.size() % sizeof(double) != 0)
        throw DatabaseError("a block of numbers is unreadable");
    Profile values(raw.size() / sizeof(double));
    qFromLittleEndian<double>(raw.constData(), std::ssize(values), values.data());
    return values;
}

} // namespace hearthplan
