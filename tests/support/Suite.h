#pragma once

#include "core/Error.h"
#include "core/geometry/Math.h"

#include <QTest>

#include <functional>

/// Makes a test class runnable by its name.
#define DIORAMA_SUITE(Class)                                                                                           \
    const bool registered##Class = diorama::test::registerSuite(#Class, [] { return std::make_unique<Class>(); });

/// Compares numbers, vectors or matrices, each component to within `tolerance`.
#define COMPARE_NEAR(actual, expected, tolerance)                                                                      \
    QVERIFY2(diorama::test::mismatch(actual, expected, tolerance).isEmpty(),                                           \
             qPrintable(diorama::test::mismatch(actual, expected, tolerance)))

#define VERIFY_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable("the text is: " + QString(text)))

namespace diorama::test {

bool registerSuite(const char* name, std::function<std::unique_ptr<QObject>()> create);
/// The first argument names the suite; the others go to Qt Test.
int runSuite(QStringList arguments);

/// Empty if the values agree.
QString mismatch(double actual, double expected, double tolerance);
QString mismatch(const Vec3& actual, const Vec3& expected, double tolerance);
QString mismatch(const Mat4& actual, const Mat4& expected, double tolerance);

/// The message of the Error that `work` throws, or nothing.
QString errorFrom(const std::function<void()>& work);

} // namespace diorama::test
