#include "tests/support/Files.h"
#include "tests/support/Suite.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <map>
#include <set>

namespace diorama::test {

/// The rules of docs/architecture.md on which folder may use what.
class LayoutTest : public QObject {
    Q_OBJECT

    struct Source {
        QString path; ///< From the top of the checkout.
        QString text;
        QStringList includes; ///< Each with its quotes or angle brackets.

        QString folder() const { return path.section('/', 0, -2); }
    };
    using FolderGraph = std::map<QString, std::set<QString>>;

    /// The product's modules, each of which may use only those before it.
    const QStringList m_modules{"core", "render", "ui", "app"};
    std::vector<Source> m_sources;

    /// A chain of includes from `trail.back()` to `trail.front()`, or an empty list.
    static QStringList cycleFrom(const FolderGraph& graph, const QStringList& trail, std::set<QString>& visited) {
        const auto used = graph.find(trail.back());
        if (used == graph.end())
            return {};
        for (const QString& next : used->second) {
            if (next == trail.front())
                return trail + QStringList{next};
            if (visited.contains(next))
                continue;
            visited.insert(next);
            QStringList cycle = cycleFrom(graph, trail + QStringList{next}, visited);
            if (!cycle.isEmpty())
                return cycle;
        }
        return {};
    }

    static QString firstCycleIn(const FolderGraph& graph) {
        for (const auto& [folder, used] : graph) {
            std::set<QString> visited;
            const QStringList cycle = cycleFrom(graph, {folder}, visited);
            if (!cycle.isEmpty())
                return cycle.join(" > ");
        }
        return {};
    }

    /// The includes that match `pattern`, in the files whose path matches `where`.
    QStringList includesMatching(const QString& where, const QString& pattern) const {
        QStringList found;
        for (const Source& source : m_sources)
            if (source.path.contains(QRegularExpression(where)))
                for (const QString& include : source.includes.filter(QRegularExpression(pattern)))
                    found.append(source.path + " includes " + include);
        return found;
    }

private Q_SLOTS:
    void initTestCase() {
        const QDir top(sourcePath({}));
        const QRegularExpression includeLine("^# *include +([<\"][^ \n]+)", QRegularExpression::MultilineOption);
        for (const QString& module : m_modules) {
            QDirIterator files(top.filePath(module), {"*.h", "*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
            while (files.hasNext()) {
                QFile file(files.next());
                QVERIFY(file.open(QIODevice::ReadOnly));
                Source source{top.relativeFilePath(file.fileName()), QString::fromUtf8(file.readAll()), {}};
                for (const QRegularExpressionMatch& match : includeLine.globalMatch(source.text))
                    source.includes.append(match.captured(1));
                m_sources.push_back(source);
            }
        }
        QVERIFY(m_sources.size() > 400);
    }

    void theSearchFindsACycle() {
        QCOMPARE(firstCycleIn({{"a", {"b"}}, {"b", {"c", "d"}}, {"d", {"a"}}}), "a > b > d > a");
        QCOMPARE(firstCycleIn({{"a", {"b", "c"}}, {"b", {"c"}}}), "");
    }

    void noFoldersIncludeEachOther() {
        FolderGraph graph;
        for (const Source& source : m_sources) {
            for (const QString& include : source.includes) {
                if (!include.startsWith('"') || include.endsWith(".moc\""))
                    continue;
                const QString header = include.mid(1).chopped(1), folder = header.section('/', 0, -2);
                // A relative path would hide from this check.
                QVERIFY2(QFileInfo::exists(sourcePath(header)), qPrintable(source.path + " includes " + include));
                if (folder != source.folder())
                    graph[source.folder()].insert(folder);
            }
        }
        QVERIFY(graph.at("core/edit").contains("core/document"));
        QCOMPARE(firstCycleIn(graph), "");
    }

    void modulesUseOnlyThoseBelowThem() {
        for (qsizetype index = 0; index < m_modules.size(); ++index) {
            const QStringList above = m_modules.mid(index + 1) << "tests";
            QCOMPARE(includesMatching('^' + m_modules[index] + '/', "^\"(" + above.join('|') + ")/"), QStringList());
        }
        QCOMPARE(includesMatching("^core/", "epoxy|OpenGL|QWidget"), QStringList());
    }

    void onlyThePlatformFolderCallsTheSystem() {
        const QString systemHeaders =
            "^<(sys/|linux/|X11/|xcb/"
            "|csignal|ctime|QProcess>|(unistd|fcntl|signal|pthread|dlfcn|malloc|sched|dirent|spawn|poll)[.]h)";
        QVERIFY(!includesMatching("^core/platform/", systemHeaders).isEmpty());
        QCOMPARE(includesMatching("^(?!core/platform/)", systemHeaders), QStringList());
    }

    void shadingHoldsNoTranslatedText() {
        for (const Source& source : m_sources)
            if (source.folder() == "core/shading")
                QVERIFY2(!source.text.contains(QRegularExpression("\\btr[(]")), qPrintable(source.path));
    }
};

DIORAMA_SUITE(LayoutTest)

} // namespace diorama::test

#include "LayoutTest.moc"
