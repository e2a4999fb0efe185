#include "tests/support/Suite.h"

#include <map>

namespace diorama::test {
namespace {

auto& suites() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

QString compareNumbers(const double* actual, const double* expected, int count, double tolerance) {
    QStringList got, wanted;
    bool agree = true;
    for (int i = 0; i < count; ++i) {
        agree &= std::abs(actual[i] - expected[i]) <= tolerance;
        got.append(QString::number(actual[i], 'g', 12));
        wanted.append(QString::number(expected[i], 'g', 12));
    }
    return agree ? QString() : "got (" + got.join(", ") + "), expected (" + wanted.join(", ") + ')';
}

} // namespace

bool registerSuite(const char* name, std::function<std::unique_ptr<QObject>()> create) {
    return suites().emplace(name, std::move(create)).second;
}

int runSuite(QStringList arguments) {
    const auto suite = suites().find(arguments.value(1));
    if (suite == suites().end()) {
        std::puts("Name one suite:");
        for (const auto& [name, create] : suites())
            std::puts(qPrintable(name));
        return 2;
    }
    arguments.removeAt(1);
    return QTest::qExec(suite->second().get(), arguments);
}

QString mismatch(double actual, double expected, double tolerance) {
    return compareNumbers(&actual, &expected, 1, tolerance);
}

QString mismatch(const Vec3& actual, const Vec3& expected, double tolerance) {
    return compareNumbers(&actual.x, &expected.x, 3, tolerance);
}

QString mismatch(const Mat4& actual, const Mat4& expected, double tolerance) {
    return compareNumbers(&actual[0].x, &expected[0].x, 16, tolerance);
}

QString errorFrom(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

} // namespace diorama::test
