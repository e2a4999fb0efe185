#include "core/property/Arithmetic.h"
#include "tests/support/Suite.h"

namespace diorama::test {

class UnitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void lengthsAreReadInMetres_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("metres");
        const std::pair<const char*, double> cases[] = {
            {"1200mm", 1.2},       {"6ft", 1.8288},     {"2 M", 2},        {"1,5km", 1500},
            {"1/2in", 0.0127},     {"5ft 6in", 1.6764}, {"5'6\"", 1.6764}, {"1m+20cm", 1.2},
            {"-5ft 6in", -1.6764}, {"2*10cm", 0.2},     {"(1+2)m/2", 1.5}, {"1e3mm", 1},
            {"1yd", 0.9144},       {"1mi", 1609.344},   {"250", 2.5},      {"1m+5", 1.05}};
        for (const auto& [text, metres] : cases)
            QTest::newRow(text) << text << metres;
    }

    // A number with no unit is in centimetres here.
    void lengthsAreReadInMetres() {
        QFETCH(QString, text);
        QFETCH(double, metres);
        COMPARE_NEAR(evaluate(text, unitOf(LengthUnit::Centimetres)).value(), metres, 0);
    }

    void anglesAreReadInDegrees() {
        COMPARE_NEAR(evaluate(u"1.5rad", degreeUnit).value(), 85.94366926962348, 1e-12);
        COMPARE_NEAR(evaluate(u"pi/2 rad", degreeUnit).value(), 90, 0);
        COMPARE_NEAR(evaluate(u"30° + 15deg", degreeUnit).value(), 45, 0);
    }

    void aUnitThatMakesNoSenseIsAMistake() {
        const Unit metre = unitOf(LengthUnit::Metres);
        for (const char* text : {"2rad", "2m*3m", "mm", "5ft 6", "3 furlongs"})
            QVERIFY2(!evaluate(QString(text), metre), text);
        QVERIFY(!evaluate(u"2m", degreeUnit));
        QVERIFY(!evaluate(u"2m"));
    }

    void aFactorHasNoUnit() {
        const Unit millimetre = unitOf(LengthUnit::Millimetres);
        COMPARE_NEAR(NumberChange::parse(u"*=2", millimetre).value()(3), 6, 0);
        COMPARE_NEAR(NumberChange::parse(u"+=2", millimetre).value()(3), 3.002, 0);
        QVERIFY(!NumberChange::parse(u"*=2mm", millimetre));
    }

    void lengthsAreWrittenRounded() {
        QCOMPARE(lengthText(1.6523419, LengthUnit::Metres, 4), "1.652 m");
        QCOMPARE(lengthText(2.9999999, LengthUnit::Metres, 4), "3 m");
        QCOMPARE(lengthText(0.00421, LengthUnit::Metres, 4), "4.21 mm");
        QCOMPARE(lengthText(12.3456, LengthUnit::Millimetres, 4), "12346 mm");
        QCOMPARE(lengthText(1, LengthUnit::Centimetres, 4), "100 cm");
        QCOMPARE(lengthText(1.6764, LengthUnit::Feet, 4), "5 ft 6 in");
        QCOMPARE(lengthText(1.82879, LengthUnit::Feet, 4), "6 ft");
        QCOMPARE(lengthText(0.0254, LengthUnit::Feet, 4), "1 in");
        QCOMPARE(angleText(89.99), "90°");
    }
};

DIORAMA_SUITE(UnitsTest)

} // namespace diorama::test

#include "UnitsTest.moc"
