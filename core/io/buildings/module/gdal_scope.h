#pragma once

#include <QByteArray>
#include <QString>
#include <QUuid>

#include <cpl_error.h>
#include <cpl_vsi.h>

#include <stdexcept>
#include <string>
#include <vector>

namespace hearthplan::geodata {

/// One piece of work with GDAL: keeps it from printing, and gives it a folder in memory.
class GdalScope {
public:
    // GDAL remembers an archive's contents by its path, so no folder's name is ever used twice.
    GdalScope() : folder_("/vsimem/" + QUuid::createUuid().toString(QUuid::Id128).toStdString()) {
        CPLPushErrorHandler(CPLQuietErrorHandler);
        CPLErrorReset();
    }
    ~GdalScope() {
        VSIRmdirRecursive(folder_.c_str());
        CPLPopErrorHandler();
    }
    GdalScope(const GdalScope&) = delete;
    GdalScope& operator=(const GdalScope&) = delete;

    [[nodiscard]] std::string path(const QString& suffix) const { return folder_ + "/data." + suffix.toStdString(); }

    /// The bytes are not copied, and must only be read.
    std::string lend(const QString& suffix, const QByteArray& bytes) {
        lent_.push_back(bytes);
        auto* data = reinterpret_cast<GByte*>(const_cast<char*>(lent_.back().constData()));
        VSIFCloseL(VSIFileFromMemBuffer(path(suffix).c_str(), data, bytes.size(), FALSE));
        return path(suffix);
    }

    [[noreturn]] void fail() const {
        const QString message = QString::fromUtf8(CPLGetLastErrorMsg());
        throw std::runtime_error(QString(message).remove(QString::fromStdString(folder_ + '/')).toStdString());
    }

private:
    std::string folder_;
    std::vector<QByteArray> lent_;
};

} // namespace hearthplan::geodata
