#pragma once

#include <QDir>
#include <QTest>

#include <cmath>

/// Fails the test unless two numbers agree within an absolute tolerance. NaN agrees with nothing.
#define COMPARE_NEAR(actual, expected, tolerance)                                                                      \
    do {                                                                                                               \
        const double actualValue = (actual);                                                                           \
        const double expectedValue = (expected);                                                                       \
        QVERIFY2(std::abs(actualValue - expectedValue) <= (tolerance),                                                 \
                 qPrintable(QStringLiteral(#actual " is %1, expected %2")                                              \
                                .arg(actualValue, 0, 'g', 12)                                                          \
                                .arg(expectedValue, 0, 'g', 12)));                                                     \
    } while (false)

/// Fails the test, with the text, unless `fault` is an empty QString.
#define VERIFY_NO_FAULT(fault)                                                                                         \
    do {                                                                                                               \
        const QString faultText = (fault);                                                                             \
        QVERIFY2(faultText.isEmpty(), qPrintable(faultText));                                                          \
    } while (false)

/// For `initTestCase` of a reference test.
#define SKIP_WITHOUT_REFERENCE_DATA()                                                                                  \
    do {                                                                                                               \
        if (!QDir(hearthplan::test::referencePath("data")).exists())                                                   \
            QSKIP("The reference data is absent from ../shared.");                                                     \
    } while (false)

namespace hearthplan::test {

/// A file of the reference data beside the checkout. Tests run from the top of the source tree.
inline QString referencePath(const QString& name) {
    return QStringLiteral("../shared/") + name;
}

} // namespace hearthplan::test
