#include "core/io/packed/ZipContents.h"

#include "core/Error.h"
#include "core/io/packed/PackedPath.h"
#include "core/io/packed/ZipReader.h"
#include "core/platform/Files.h"

#include <QDir>
#include <QUrl>
#include <QXmlStreamReader>

#include <QRegularExpression>
#include <algorithm>

namespace diorama {

namespace {

/// The entry's name as a path that stays inside the folder it is unpacked in, or an empty string if it would not.
QString safeEntryPath(const QString& name) {
    QStringList steps = name.split('/', Qt::SkipEmptyParts);
    steps.removeAll(".");
    constexpr qsizetype maxSteps = 32;
    constexpr qsizetype maxStepBytes = 255;
    constexpr qsizetype maxPathBytes = 1024;
    const auto isBadStep = [](const QString& step) { return step == ".." || step.toUtf8().size() > maxStepBytes; };
    const auto isControl = [](QChar character) { return character.unicode() < ' '; };
    if (name.startsWith('/') || steps.size() > maxSteps || name.toUtf8().size() > maxPathBytes ||
        std::ranges::any_of(steps, isBadStep) || std::ranges::any_of(name, isControl))
        return {};
    return steps.join('/');
}

/// macOS adds a file of attributes for each real one, with the same extension.
bool isMacLitter(const QString& name) {
    return name.split('/').contains("__MACOSX") || name.section('/', -1).startsWith("._");
}

/// Downloads often hold the large files of other programs too. A glTF buffer may have any extension, so this cannot be
/// a list of what is wanted.
bool mayBeCompanion(const QString& path) {
    static const QStringList unwanted{"blend", "blend1", "max", "c4d", "ma",  "mb",   "ztl",  "spp",         "skp",
                                      "rar",   "7z",     "mp4", "pdf", "usd", "usdc", "usdz", "unitypackage"};
    return !hasPlainModelSuffix(path) && !hasZipSuffix(path) && !unwanted.contains(QFileInfo(path).suffix().toLower());
}

} // namespace

ZipContents::ZipContents(std::string_view bytes, QString name, const Progress& progress)
    : m_bytes(bytes), m_name(std::move(name)), m_progress(progress), m_limit(m_name, bytes.size()) {
    list({});
    findModels();
    if (m_models.isEmpty()) {
        openInnerArchives();
        findModels();
    }
    followManifest();
}

std::string_view ZipContents::bytesOf(const QString& archive) const {
    return archive.isEmpty() ? m_bytes : m_innerArchives.at(archive);
}

void ZipContents::list(const QString& archive) {
    const QString prefix = archive.isEmpty() ? QString() : archive + '/';
    ZipReader reader(bytesOf(archive), archive.isEmpty() ? m_name : m_name + '/' + archive);
    for (size_t index = 0; const std::optional<ZipEntry> entry = reader.next(); ++index) {
        m_progress.throwIfCancelled();
        m_limit.addEntry();
        m_limit.addBytes(entry->size);
        if (entry->isFolder || isMacLitter(entry->name))
            continue;
        const QString path = safeEntryPath(entry->name);
        static const QRegularExpression unprintable("\\p{C}");
        const QString shown = (prefix + entry->name).left(200).replace(unprintable, "?");
        if (path.isEmpty())
            m_warnings.add(m_name, Text::tr("the entry “%1” has an unsafe name, and is left out").arg(shown));
        else if (!entry->isPlainFile)
            m_warnings.add(m_name, Text::tr("the entry “%1” is a link or a device, and is left out").arg(shown));
        else if (!addFile(prefix + path, {archive, index, entry->size}))
            m_warnings.add(m_name, Text::tr("the entry “%1” has the name of another, and is left out").arg(shown));
    }
}

bool ZipContents::addFile(const QString& path, const File& file) {
    for (qsizetype slash = path.indexOf('/'); slash > 0; slash = path.indexOf('/', slash + 1)) {
        if (m_files.contains(path.left(slash)))
            return false;
        if (m_folders.insert(path.left(slash)).second)
            m_limit.addEntry();
    }
    return !m_folders.contains(path) && m_files.try_emplace(path, file).second;
}

void ZipContents::findModels() {
    std::vector<std::tuple<qsizetype, qsizetype, QString>> ranked;
    for (const auto& [path, file] : m_files)
        if (const qsizetype format = plainModelSuffixes().indexOf(QFileInfo(path).suffix().toLower()); format >= 0)
            ranked.emplace_back(format, path.count('/'), path);
    std::ranges::sort(ranked);
    for (const auto& [format, depth, path] : ranked)
        m_models.append(path);
}

QStringList ZipContents::unopenedArchives() const {
    static const QStringList suffixes{"rar", "7z", "tar", "gz", "tgz", "bz2", "xz", "zst"};
    QStringList archives;
    for (const auto& [path, file] : m_files)
        if (hasZipSuffix(path) || suffixes.contains(QFileInfo(path).suffix().toLower()))
            archives.append(path);
    return archives;
}

void ZipContents::openInnerArchives() {
    QStringList archives;
    uint64_t total = 0;
    for (const auto& [path, file] : m_files) {
        if (hasZipSuffix(path)) {
            archives.append(path);
            total += file.size;
        }
    }
    // They are held in memory.
    constexpr uint64_t maxInnerBytes = uint64_t(1) << 30;
    if (total > maxInnerBytes)
        throw Error(m_name, Text::tr("the archives inside it are larger than %1 GiB; unpack it, and open those")
                                .arg(maxInnerBytes >> 30));
    read(archives, [this](const QString& path) -> PieceSink {
        std::string& bytes = m_innerArchives[path];
        bytes.reserve(m_files.at(path).size);
        return [&bytes](std::string_view piece) { bytes += piece; };
    });
    for (const QString& archive : archives) {
        m_files.erase(archive);
        list(archive);
    }
}

// A ZAE archive says which of its Collada files is the whole model.
void ZipContents::followManifest() {
    constexpr uint64_t maxManifestBytes = 1 << 16;
    const auto manifest = m_files.find("manifest.xml");
    if (m_models.size() < 2 || manifest == m_files.end() || manifest->second.size > maxManifestBytes)
        return;
    QByteArray text;
    read({manifest->first},
         [&text](const QString&) -> PieceSink { return [&text](std::string_view piece) { text += copyOf(piece); }; });
    QXmlStreamReader xml(text);
    if (!xml.readNextStartElement() || xml.name() != QLatin1String("dae_root"))
        return;
    const QString uri = xml.readElementText().trimmed().section('#', 0, 0);
    if (const QString root = safeEntryPath(QUrl::fromPercentEncoding(uri.toUtf8())); m_models.contains(root))
        m_models = {root};
}

void ZipContents::read(const QStringList& paths, const std::function<PieceSink(const QString&)>& sinkFor) const {
    std::map<QString, std::map<size_t, QString>> pathsByArchive;
    for (const QString& path : paths)
        pathsByArchive[m_files.at(path).archive][m_files.at(path).index] = path;
    for (const auto& [archive, pathsByIndex] : pathsByArchive) {
        ZipReader reader(bytesOf(archive), m_name);
        for (size_t index = 0; reader.next(); ++index) {
            if (!pathsByIndex.contains(index))
                continue;
            const PieceSink sink = sinkFor(pathsByIndex.at(index));
            reader.read([&](std::string_view piece) {
                m_progress.throwIfCancelled();
                sink(piece);
            });
        }
    }
}

void ZipContents::unpack(const QString& model, const QString& root, const std::function<void(double)>& advance) const {
    QStringList wanted;
    uint64_t total = 0;
    for (const auto& [path, file] : m_files) {
        if (path == model || mayBeCompanion(path)) {
            wanted.append(path);
            total += file.size;
        }
    }
    uint64_t done = 0;
    QFile output;
    const auto check = [&](bool isFine) {
        if (!isFine)
            throw Error(m_name, Text::tr("cannot be unpacked in %1: %2").arg(QDir::tempPath(), output.errorString()));
    };
    // Only plain files and folders are ever made here, so no later entry can be led astray by a link.
    read(wanted, [&](const QString& path) -> PieceSink {
        output.close();
        output.setFileName(root + '/' + path);
        QDir().mkpath(QFileInfo(output).path());
        check(output.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered));
        return [&](std::string_view piece) {
            check(output.write(piece.data(), qint64(piece.size())) == qint64(piece.size()));
            done += piece.size();
            advance(double(done) / double(total));
        };
    });
}

QStringList modelsInZip(const QString& path, const Progress& progress) {
    QStringList models = FileBytes(path).parseWith(
        [&](std::string_view bytes) { return ZipContents(bytes, fileNameOf(path), progress).models(); });
    for (QString& model : models)
        model.prepend(path + '/');
    return models;
}

QString sourcePathFor(const QString& path, const Progress& progress) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    return hasZipSuffix(path) ? modelsInZip(absolute, progress).value(0, absolute) : absolute;
}

} // namespace diorama
