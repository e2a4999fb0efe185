#include "core/io/text/JsonTree.h"

#include "core/Error.h"
#include "core/io/SceneFile.h"
#include "core/io/text/Encoding.h"
#include "core/io/text/JsonText.h"
#include "core/platform/Files.h"
#include "tests/support/Files.h"
#include "tests/support/Suite.h"

#include <QJsonArray>
#include <QJsonObject>

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <QJsonDocument>
#include <QScopeGuard>
#include <QStringEncoder>
#include <random>

namespace diorama::test {

/// Released versions accepted whatever Qt's parser does, so that is the judge of what a text means.
class JsonTreeTest : public QObject {
    Q_OBJECT

    /// Like Item::toQt(), but through the functions that the readers use.
    static QJsonValue rebuilt(const json::Item& item) {
        if (item.is(json::Kind::Object)) {
            QJsonObject object;
            for (const json::Member& member : item.members())
                object.insert(member.keyText(), rebuilt(item[member.key]));
            return object;
        }
        if (item.is(json::Kind::Array)) {
            QJsonArray array;
            for (const json::Item& element : item.elements())
                array.append(rebuilt(element));
            return array;
        }
        if (item.is(json::Kind::Number))
            return item.toDouble();
        if (item.is(json::Kind::String))
            return item.toString();
        return item.is(json::Kind::Bool) ? QJsonValue(item.toBool()) : QJsonValue();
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
        QByteArray storage;
        const QByteArray narrow = copyOf(narrowText(viewOf(text), storage));
        QJsonParseError error;
        const QJsonDocument document = QJsonDocument::fromJson(narrow, &error);
        if (error.error == QJsonParseError::NoError)
            return document.isArray() ? QJsonValue(document.array()) : QJsonValue(document.object());
        const qsizetype line = narrow.left(std::max(error.offset - 1, 0)).count('\n') + 1;
        return QString("a.json:%1: this is not valid JSON: %2").arg(line).arg(error.errorString());
    }

    /// The text with which a value is saved again if it is an unknown member of a scene.
    static QByteArray keptText(const QByteArray& text) {
        return json::value(json::Tree(viewOf(text), "a.json").root().toQt());
    }

    static size_t addressSpaceInUse() {
        QFile status("/proc/self/statm");
        const size_t pages = status.open(QIODevice::ReadOnly) ? status.readAll().split(' ').front().toULongLong() : 0;
        return pages * size_t(sysconf(_SC_PAGESIZE));
    }

private Q_SLOTS:
    void membersAreSortedAndTheLastOfTwoCounts() {
        const json::Tree tree(R"({"b": 1, "a": [2, {"b": 5}], "\u0062": 3, "c": 9007199254740993})", "a.json");
        const json::Item::Members members = tree.root().members();
        QCOMPARE(members.size(), 3);
        QCOMPARE(members[0].keyText(), "a");
        QCOMPARE(members[1].value.toDouble(), 3);
        QCOMPARE(tree.root()["b"].toDouble(), 3);
        QCOMPARE(members[2].value.toQt().toInteger(), 9007199254740993);
        QVERIFY(!tree.root().has("d"));
    }

    void whatIsNotThereGivesTheFallback() {
        const json::Tree tree(R"({"list": [7, 7.0, 7.5, 1e10, "7"], "nothing": null})", "a.json");
        const json::Item list = tree.root()["list"];
        QCOMPARE(list.at(0).toInt(-1), 7);
        QCOMPARE(list.at(1).toInt(-1), 7);
        for (const int index : {-1, 2, 3, 4, 5})
            QCOMPARE(list.at(index).toInt(-1), -1);
        QCOMPARE(list["a"]["b"].at(0).toString("none"), "none");
        QVERIFY(tree.root()["nothing"].exists() && !tree.root()["other"].exists());
        QVERIFY(tree.root()["other"].is(json::Kind::Null));
    }

    void aMistakeNamesItsLineWhateverEndsTheLines() {
        for (const char* end : {"\n", "\r\n", "\r"})
            VERIFY_CONTAINS(ours(QByteArray("[1,\n2,\n3 4,\n5]").replace("\n", end)).toString(), "a.json:3: ");
    }

    void everyUnicodeEncodingIsRead() {
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
                                    QStringConverter::Utf32LE}) {
            const QByteArray text = QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(QString(R"(["é"])"));
            QCOMPARE(ours(text), QJsonValue(QJsonArray{"é"}));
        }
    }

    void numbersAreReadAndKeptAsQtHasThem() {
        for (const QByteArray& number : QByteArrayList{
                 "9007199254740993", "9223372036854775807", "9223372036854775808", "-9223372036854775808",
                 "-9223372036854775809", "18446744073709551615", "18446744073709551616", "123456789012345678901",
                 QByteArray(300, '9'), "0." + QByteArray(300, '3'), "1.0", "1e18", "1e19", "-0", "-0.0", "5e-324",
                 "1.7976931348623157e308", "0.1000000000000000055511151231257827"}) {
            const QByteArray text = '[' + number + ']';
            QCOMPARE(ours(text)[0].toDouble(-1), number.toDouble());
            QCOMPARE(keptText(text), json::value(qts(text)));
        }
        QVERIFY(!std::signbit(json::Tree("[-0.0]", {}).root().at(0).toDouble()));
        VERIFY_CONTAINS(ours("[\n1e400]").toString(), "a.json:2: this is not valid JSON");
    }

    void aNumberTooSmallForADoubleIsZero() { QCOMPARE(ours("[1e-999]"), QJsonValue(QJsonArray{0})); }

    void halvesOfSurrogatePairsAreForgivenButInvalidUtf8IsNot() {
        for (const QByteArray text : {R"(["a\ud83d"])", R"(["\ude00a"])", R"(["\ud83d\u0041"])", R"({"\ud83d": 1})"}) {
            QVERIFY(!ours(text).isString());
            QCOMPARE(keptText(text), json::value(qts(text)));
        }
        for (const QByteArray letters : {"\xff", "\xc3", "\xc0\x80", "\xed\xa0\x80"})
            VERIFY_CONTAINS(ours("[\n\"" + letters + "\"]").toString(), "a.json:2: this is not valid JSON");
    }

    void unknownMembersAreSavedAgainByteForByte() {
        const Scratch scratch;
        const QByteArray member =
            QByteArray("'extra': {'a': [9007199254740993, 0.1, 1e+300, true, null], 'b': 'é\\u0000\\'\\\\', 'c': {}}")
                .replace('\'', '"');
        const QString path =
            scratch.write("a.diorama.json", '{' + member + R"(, "format": "diorama", "version": 1)" + '}');
        saveScene(loadFile(path).scene, path);
        QVERIFY(readFile(path).contains(member));
    }

    void nothingIsReadPastTheEndOfTheText() {
        // The text ends where readable memory does, as a mapped file may.
        const auto pageSize = size_t(sysconf(_SC_PAGESIZE));
        void* pages = mmap(nullptr, 2 * pageSize, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        QVERIFY(pages != MAP_FAILED);
        const auto unmap = qScopeGuard([&] { munmap(pages, 2 * pageSize); });
        char* end = static_cast<char*>(pages) + pageSize;
        QCOMPARE(mprotect(end, pageSize, PROT_NONE), 0);
        const std::string_view text = R"([1.5, "a"])";
        char* start = end - text.size();
        std::ranges::copy(text, start);
        const json::Tree tree({start, text.size()}, "a.json");
        std::fill(start, end, '\0');
        QCOMPARE(tree.root().at(1).toString(), "a");
    }

    void aTextPastTheLimitIsRefusedUnread() {
        const auto size = size_t(maxJsonBytes) + 1;
        void* unreadable = mmap(nullptr, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
        QVERIFY(unreadable != MAP_FAILED);
        const auto unmap = qScopeGuard([&] { munmap(unreadable, size); });
        const std::string_view text(static_cast<const char*>(unreadable), size);
        QCOMPARE(errorFrom([&] { json::Tree(text, "a.json").root(); }), "a.json: JSON text may be at most 1 GiB");
    }

    void runningOutOfMemoryIsNotTakenForAMistake() {
        constexpr size_t terabyte = size_t(1) << 40;
        if (addressSpaceInUse() > terabyte)
            QSKIP("A sanitizer is running, and would end the program");
        constexpr qsizetype size = 64 << 20;
        const QByteArray text = '[' + QByteArray(size, ' ') + ']';
        rlimit usual{};
        getrlimit(RLIMIT_AS, &usual);
        // There is room for our copy of the text, but not for what simdjson allocates.
        const rlimit tight{addressSpaceInUse() + 2 * size, usual.rlim_max};
        const auto parse = [&] {
            const auto restore = qScopeGuard([&] { setrlimit(RLIMIT_AS, &usual); });
            setrlimit(RLIMIT_AS, &tight);
            json::Tree(viewOf(text), "a.json").root();
        };
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc, parse());
    }

    void oddTokensMeanWhatQtSays() {
        for (const QByteArray token :
             {"",        "-",      "-0",         "01",       "1.",    ".5",      "-.5",       "+1",
              "1e3",     "1E-3",   "1e999",      "\"\n\"",   "1e",    "1.2.3",   "nan",       "inf",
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
        QVERIFY(ours(nested(1024).insert(1024, '1')).isArray());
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
