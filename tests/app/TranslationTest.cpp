#include "core/edit/AddEdits.h"
#include "core/platform/Files.h"
#include "tests/support/Files.h"
#include "tests/support/Programs.h"
#include "tests/support/Suite.h"

#include <QTranslator>
#include <QXmlStreamReader>

namespace diorama::test {

class TranslationTest : public QObject {
    Q_OBJECT

    /// From a source text and its disambiguation to its translation, which is empty if unfinished.
    using Catalogue = std::map<std::pair<QString, QString>, QString>;

    static Catalogue catalogueIn(const QString& path) {
        Catalogue catalogue;
        std::pair<QString, QString> key;
        for (QXmlStreamReader xml(readFile(path)); !xml.atEnd();) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.name() == u"source")
                key = {xml.readElementText(), {}};
            else if (xml.name() == u"comment")
                key.second = xml.readElementText();
            else if (xml.name() == u"translation")
                catalogue[key] = xml.attributes().hasAttribute("type") ? QString() : xml.readElementText();
        }
        return catalogue;
    }

    static QByteArray textOf(const Catalogue& catalogue) {
        QString text =
            "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<!DOCTYPE TS>\n"
            "<TS version=\"2.1\" language=\"fr\" sourcelanguage=\"en\">\n<context>\n    <name>Diorama</name>\n";
        for (const auto& [key, translation] : catalogue) {
            text += "    <message>\n        <source>" + key.first.toHtmlEscaped() + "</source>\n";
            text += key.second.isEmpty() ? "" : "        <comment>" + key.second.toHtmlEscaped() + "</comment>\n";
            text += translation.isEmpty() ? "        <translation type=\"unfinished\">" : "        <translation>";
            text += translation.toHtmlEscaped() + "</translation>\n    </message>\n";
        }
        return (text + "</context>\n</TS>\n").toUtf8();
    }

    static QStringList placeholdersIn(const QString& text) {
        QStringList found;
        for (const QRegularExpressionMatch& match : QRegularExpression("%L?\\d|&").globalMatch(text))
            found.append(match.captured());
        found.sort();
        return found;
    }

    Outcome runIn(const QString& locale, const QStringList& arguments) const {
        return runProgram("diorama", arguments, m_scratch.path(),
                          {.environment = {{"LC_ALL", locale}, {"LANGUAGE", locale.left(2)}}});
    }

    Scratch m_scratch;

private Q_SLOTS:
    void everyTextInTheSourceIsTranslated() {
        const QString found = m_scratch.filePath("found.ts"),
                      french = sourcePath("resources/translations/diorama_fr.ts");
        QProcess scan;
        scan.setWorkingDirectory(sourcePath({}));
        scan.start(DIORAMA_LUPDATE, {"-I", ".", "app", "core", "render", "ui", "-ts", found});
        QVERIFY(scan.waitForFinished(120'000) && scan.exitCode() == 0);
        Catalogue wanted = catalogueIn(found), known = catalogueIn(french);
        QVERIFY(wanted.size() > 1000);
        QStringList faulty;
        for (auto& [key, translation] : wanted) {
            translation = known.contains(key) ? known[key] : QString();
            if (translation.isEmpty() || placeholdersIn(translation) != placeholdersIn(key.first))
                faulty.append(key.first);
        }
        if (isRemaking())
            writeFileAtomically(french, textOf(wanted));
        QVERIFY2(faulty.isEmpty(), qPrintable("untranslated, or with other placeholders:\n" + faulty.join('\n')));
        QVERIFY2(catalogueIn(french) == wanted, "the catalogue has texts that the source lacks; run ./dev remake");
    }

    void messagesFollowTheSystemLanguage() {
        m_scratch.write("bad.glb", QByteArray("glTF, but not really"));
        for (const QStringList& arguments :
             {QStringList{"--help"}, {"info", "absent.obj"}, {"info", "bad.glb"}, {"render"}}) {
            const Outcome english = runIn("en_GB.UTF-8", arguments), french = runIn("fr_CA.UTF-8", arguments);
            QVERIFY(english.output + english.errors != french.output + french.errors);
            QCOMPARE(runIn("de_DE.UTF-8", arguments).errors, english.errors);
        }
        VERIFY_CONTAINS(runIn("fr_FR.UTF-8", {"info", dataPath("props/crate.obj")}).output, "Matériau");
    }

    void newLettersAreInTheUsersLanguage() {
        struct Shouting : QTranslator {
            QString translate(const char*, const char* source, const char*, int) const override {
                return source == QByteArray("Text") ? "TEXT" : QString();
            }
        } language;
        Document document;
        Transaction edit(document, "Add Text");
        // The table of properties keeps its labels, so it is first made in English.
        addShape(edit, ShapeKind::Box, Vec3(0));
        QCoreApplication::installTranslator(&language);
        const NodeId letters = addShape(edit, ShapeKind::Text, Vec3(0));
        QCOMPARE(edit.scene().meshes[edit.scene().nodes[letters].instance()->mesh].shape.value_or(Shape()).text,
                 "TEXT");
    }

    void filesAndJsonAreTheSameInEveryLocale() {
        const QString example = sourcePath("resources/examples/room.diorama.json");
        m_scratch.write("nameless.gltf", QByteArray(R"({"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}],
            "nodes": [{"camera": 0}], "cameras": [{"type": "perspective", "perspective": {"yfov": 0.5, "znear": 0.1}}],
            "extensionsUsed": ["X_unknown"]})"));
        const auto outputsIn = [&](const QString& locale) {
            QByteArrayList outputs{runIn(locale, {"info", "nameless.gltf", "--json"}).output,
                                   runIn(locale, {"explain", example, "640", "400", "--json"}).output};
            for (const auto& [from, to] : {std::pair<QString, QString>("nameless.gltf", "a.diorama.json"),
                                           {example, "a.diorama"},
                                           {example, "a.obj"},
                                           {example, "a.glb"}}) {
                runIn(locale, {"convert", from, to});
                outputs.append(readFile(m_scratch.filePath(to)));
                QFile::remove(m_scratch.filePath(to));
            }
            return outputs;
        };
        const QByteArrayList english = outputsIn("en_US.UTF-8");
        QVERIFY(!english.contains(QByteArray()));
        QVERIFY(outputsIn("fr_FR.UTF-8") == english);
    }
};

DIORAMA_SUITE(TranslationTest)

} // namespace diorama::test

#include "TranslationTest.moc"
