#include "core/io/text/JsonTree.h"

#include "core/Error.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"
#include "tests/support/Suite.h"

#include <QJsonArray>
#include <QJsonObject>

#include <random>

namespace diorama::test {

/// Qt's parser is the judge of what a text means.
class JsonTreeTest : public QObject {
    Q_OBJECT

    static QJsonValue rebuilt(const json::Item& item) {
        if (item.is(json::Kind::Object)) {
            QJsonObject object;
            for (const json::Item* member : item.members())
                object.insert(member->keyText(), rebuilt(item[member->key()]));
            return object;
        }
        if (item.is(json::Kind::Array)) {
            QJsonArray array;
            for (const json::Item* element : item.elements())
                array.append(rebuilt(*element));
            return array;
        }
        if (item.is(json::Kind::Number))
            return item.toDouble();
        if (item.is(json::Kind::String))
            return item.toString();
        return item.isBool() ? QJsonValue(item.is(json::Kind::True)) : QJsonValue();
    }

    /// The value, or else the message.
    static QJsonValue outcomeOf(const std::function<QJsonValue()>& read) {
        try {
            return read();
        } catch (const Error& error) {
            return error.message();
        }
    }

    static QJsonValue ours(const QByteArray& text) {
        return outcomeOf([&] { return rebuilt(json::Tree(viewOf(text), "a.json").root()); });
    }

    static QJsonValue qts(const QByteArray& text) {
        return outcomeOf([&] {
            const QJsonDocument document = parseJson(viewOf(text), "a.json");
            return document.isArray() ? QJsonValue(document.array()) : QJsonValue(document.object());
        });
    }

private Q_SLOTS:
    void membersAreSortedAndTheLastOfTwoCounts() {
        const json::Tree tree(R"({"b": 1, "a": [2, {"b": 5}], "\u0062": 3, "c": 9007199254740993})", "a.json");
        const json::Item::List members = tree.root().members();
        QCOMPARE(members.size(), 3);
        QCOMPARE(members[0]->keyText(), "a");
        QCOMPARE(members[1]->toDouble(), 3);
        QCOMPARE(tree.root()["b"].toDouble(), 3);
        QCOMPARE(members[2]->toQt().toInteger(), 9007199254740993);
        QVERIFY(!tree.root().has("d"));
    }

    void oddTokensMeanWhatQtSays() {
        for (const QByteArray token :
             {"",        "-",      "-0",         "01",       "1.",    ".5",      "-.5",       "+1",
              "1e3",     "1E-3",   "1e999",      "1e-999",   "1e",    "1.2.3",   "nan",       "inf",
              "nul",     "nulll",  "true false", "1,",       ",1",    R"("\q")", R"("\u12")", R"("\ud83d\ude00")",
              R"("\\")", R"("\")", "\"\t\"",     "\"\xff\"", "\"é\"", "{1: 2}",  R"({"a"})",  R"({"a": 1,})",
              "] ["})
            QCOMPARE(ours('[' + token + ']'), qts('[' + token + ']'));
        for (const QByteArray& text :
             QByteArrayList{"", " ", "1", "\"a\"", "\xEF\xBB\xBF\xEF\xBB\xBF[1]", '[' + QByteArray(400, '9') + ']'})
            QCOMPARE(ours(text), qts(text));
    }

    void nestingHasALimit() {
        const auto nested = [](int depth) { return QByteArray(QByteArray(depth, '[') + QByteArray(depth, ']')); };
        QVERIFY(ours(nested(1024)).isArray());
        VERIFY_CONTAINS(ours(nested(1025)).toString(), "a.json:1");
        VERIFY_CONTAINS(ours(nested(1'000'000)).toString(), "a.json:1");
    }

    void changedTextsMeanWhatQtSays() {
        const QByteArray original =
            "{\"a\": [1, -2.5, 3e2, true, false, null],\n\"b\": {\"c\": \"d\\n\\\"é\", \"e\": {}}, \"f\": [[], 0.125]}";
        const QByteArray letters = "{}[],:\"\\ \n-+.eE019abtfn";
        std::mt19937 random(1);
        int validCount = 0;
        for (int round = 0; round < 20'000; ++round) {
            QByteArray text = original;
            for (auto changes = random() % 3 + 1; changes > 0; --changes) {
                const auto place = qsizetype(random() % size_t(text.size()));
                const QByteArray letter = letters.mid(qsizetype(random() % size_t(letters.size())), 1);
                text.replace(place, qsizetype(random() % 3), letter);
            }
            const QJsonValue expected = qts(text);
            QVERIFY2(ours(text) == expected, text.constData());
            validCount += int(expected.isObject());
        }
        QVERIFY(validCount > 500);
    }
};

DIORAMA_SUITE(JsonTreeTest)

} // namespace diorama::test

#include "JsonTreeTest.moc"
