#include "core/property/Arithmetic.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

class ArithmeticTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void sumsFollowTheUsualRules() {
        const std::pair<const char16_t*, double> cases[] = {{u"1,5", 1.5},
                                                            {u" -.5e1 ", -5},
                                                            {u"1e-2+1", 1.01},
                                                            {u"2+3*4", 14},
                                                            {u"(2+3)*4", 20},
                                                            {u"8/4/2", 1},
                                                            {u"8-4-2", 2},
                                                            {u"-2^2", -4},
                                                            {u"2^3^2", 512},
                                                            {u"2*PI", 2 * pi},
                                                            {u"sqrt(16)+abs(-1)", 5},
                                                            {u"sin(30)", 0.5},
                                                            {u"cos(90)", 0},
                                                            {u"tan(45)", 1}};
        for (const auto& [text, value] : cases)
            COMPARE_NEAR(evaluate(text).value_or(999), value, 1e-12);
    }

    void mistakesGiveNothing() {
        for (const QString& text : QStringList{"", "1+", "(1", "1)", "1 2", "1,2,3", "1/0", "sqrt(-1)", "x^0", "()^0",
                                               "1e999", "nan", "sin 3", QString(100'000, '(')})
            QVERIFY2(!evaluate(text), qPrintable(text.left(20)));
        QVERIFY(!NumberChange::parse(u"/=0"));
        QVERIFY(!NumberChange::parse(u"%=2"));
    }

    void changesAreRelative() {
        for (const auto& [text, value] : {std::pair(u"+=0.2", 0.3), std::pair(u"-= 1", -0.9), std::pair(u"*=3", 0.3),
                                          std::pair(u"/=4", 0.025), std::pair(u"-7", -7.0)})
            QVERIFY(NumberChange::parse(text).value()(0.1) == value);
    }

    void randomSumsOfWholeNumbersAreExact() {
        Random random(5);
        for (int round = 0; round < 200; ++round) {
            const int a = random.below(200) - 100, b = random.below(200) - 100, c = random.below(200) - 100;
            QCOMPARE(evaluate(QString("%1-%2*(%3+%1)").arg(a).arg(b).arg(c)).value(), double(a - b * (c + a)));
        }
    }
};

DIORAMA_SUITE(ArithmeticTest)

} // namespace diorama::test

#include "ArithmeticTest.moc"
