#include "ui/library/FolderScan.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/io/SceneFile.h"
#include "core/io/assets/Images.h"
#include "core/io/packed/PackedPath.h"
#include "core/io/packed/ZipContents.h"
#include "core/platform/Files.h"

#include <QDirIterator>
#include <QImageReader>
#include <QSet>

#include <QtEndian>
#include <algorithm>
#include <optional>

namespace diorama {

namespace {

/// The attribute that gives an EXR image's size is followed by its length, and then by the corners as four numbers.
bool hasPanoramicExrHeader(const QString& path) {
    QFile file(path);
    constexpr qint64 headerBytes = 1 << 16;
    const QByteArray header = file.open(QIODevice::ReadOnly) ? file.read(headerBytes) : QByteArray();
    constexpr char attribute[] = "dataWindow\0box2i";
    const qsizetype at = header.indexOf(QByteArrayView(attribute, sizeof attribute));
    const QByteArray corners = header.mid(at + qsizetype(sizeof attribute) + 4, 16);
    if (at < 0 || corners.size() < 16)
        return false;
    const auto number = [&](int index) { return qint64(qFromLittleEndian<qint32>(corners.constData() + 4 * index)); };
    return number(2) - number(0) + 1 == 2 * (number(3) - number(1) + 1);
}

/// Whether an image has the size of an equirectangular panorama. Only its header is read.
bool isPanorama(const QString& path, const QString& suffix) {
    // An EXR image may as well be a map of normals, and is then square.
    if (suffix == "exr")
        return hasPanoramicExrHeader(path);
    if (suffix == "hdr")
        return true;
    if (suffix != "png" && suffix != "jpg" && suffix != "jpeg")
        return false;
    QImageReader reader(path, suffix.toLatin1());
    reader.setAutoDetectImageFormat(false);
    constexpr int leastWidth = 1024;
    const QSize size = reader.canRead() ? reader.size() : QSize();
    return size.width() >= leastWidth && size.width() == size.height() * 2;
}

/// The kind that a file's name gives it, by which every picture is an image.
std::optional<TileKind> kindByName(const QFileInfo& file) {
    static const QStringList models = modelSuffixes(), images = imageSuffixes();
    const QString suffix = file.suffix().toLower();
    if (isSceneFile(file.fileName()))
        return TileKind::Scene;
    if (hasGzipSuffix(file.fileName()) && !hasPlainModelSuffix(withoutGzipSuffix(file.fileName())))
        return {};
    if (models.contains(suffix))
        return TileKind::Model;
    if (images.contains(suffix))
        return TileKind::Image;
    return {};
}

/// The paths of the models in a zip archive. One that cannot be read stands for itself, so that its tile can say why.
ScannedArchive scanArchive(const QString& path, const FolderScan& earlier, const Progress& progress) {
    const QString stamp = stampOf(path);
    if (const auto known = earlier.archives.find(path); known != earlier.archives.end() && known->stamp == stamp)
        return *known;
    try {
        return {stamp, modelsInZip(path, progress)};
    } catch (const Error&) {
        return {stamp, {path}};
    }
}

/// Replaces the six faces of each sky box by the first.
void gatherSkyBoxes(std::vector<Tile>& files) {
    QSet<QString> paths, otherFaces;
    for (const Tile& file : files)
        if (file.isPicture())
            paths.insert(file.path.toLower());
    const std::pair<QString, QString> opposites[] = {{"posx", "negx"}, {"px", "nx"}, {"right", "left"}};
    for (Tile& file : files) {
        // skyBoxFiles() reads the folder, so it is asked only about an image whose opposite face is there.
        const auto hasOpposite = [&](const std::pair<QString, QString>& words) {
            const qsizetype at = file.path.lastIndexOf(words.first, -1, Qt::CaseInsensitive);
            return at > file.path.lastIndexOf('/') &&
                   paths.contains(QString(file.path).replace(at, words.first.size(), words.second).toLower());
        };
        if (!file.isPicture() || !std::ranges::any_of(opposites, hasOpposite))
            continue;
        const QStringList faces = skyBoxFiles(file.path);
        if (faces.isEmpty())
            continue;
        file.kind = TileKind::Sky;
        if (file.name.size() <= QStringView(u"right").size())
            file.name = QFileInfo(file.path).dir().dirName();
        for (const QString& face : faces.mid(1))
            otherFaces.insert(face);
    }
    std::erase_if(files, [&](const Tile& file) { return otherFaces.contains(file.path); });
}

} // namespace

FolderScan scanFolders(const QStringList& folders, const FolderScan& earlier, const Progress& progress) {
    QHash<QString, const Tile*> plainImages;
    for (const Tile& file : earlier.files)
        if (file.kind == TileKind::Image)
            plainImages.insert(file.path, &file);

    FolderScan scan;
    QSet<QString> listed; // One folder may lie inside another.
    for (const QString& folder : folders) {
        if (const QFileInfo info(folder); !info.isDir() || !info.isReadable())
            scan.problems.append(Text::tr("%1: the folder is missing or cannot be read").arg(folder));
        QDirIterator entries(folder, QDir::Files | QDir::Dirs | QDir::NoDotAndDotDot, QDirIterator::Subdirectories);
        while (entries.hasNext()) {
            progress.throwIfCancelled();
            const QString path = entries.next();
            const std::optional<TileKind> kind = kindByName(entries.fileInfo());
            if (!kind || !entries.fileInfo().isFile() || listed.contains(path))
                continue;
            if (scan.files.size() == maxLibraryFiles) {
                scan.problems.append(
                    Text::tr("%1: the Library lists at most %L2 files").arg(folder).arg(maxLibraryFiles));
                break;
            }
            if (hasZipSuffix(path)) {
                const ScannedArchive archive = scanArchive(path, earlier, progress);
                for (const QString& model : archive.models.mid(0, qsizetype(maxLibraryFiles - scan.files.size())))
                    scan.files.push_back(
                        {.name = baseNameOf(model), .path = model, .stamp = archive.stamp, .folder = folder});
                scan.archives.insert(path, archive);
                listed.insert(path);
                continue;
            }
            Tile file{.kind = *kind, .name = baseNameOf(path), .path = path, .stamp = stampOf(path), .folder = folder};
            const Tile* before = plainImages.value(path);
            const bool isKnown = before && before->stamp == file.stamp;
            if (file.kind == TileKind::Image && !isKnown && isPanorama(path, entries.fileInfo().suffix().toLower()))
                file.kind = TileKind::Sky;
            listed.insert(path);
            scan.files.push_back(std::move(file));
        }
    }
    std::ranges::sort(scan.files, [](const Tile& first, const Tile& second) {
        const int order = first.path.compare(second.path, Qt::CaseInsensitive);
        return order != 0 ? order < 0 : first.path < second.path;
    });
    gatherSkyBoxes(scan.files);
    return scan;
}

} // namespace diorama
