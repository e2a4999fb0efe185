#include "core/io/SceneFile.h"

#include "core/Error.h"
#include "core/io/ChildImport.h"
#include "core/io/FolderAssets.h"
#include "core/io/assets/Images.h"
#include "core/io/format/ArchiveAssets.h"
#include "core/io/format/ResArchive.h"
#include "core/io/format/SceneReader.h"
#include "core/io/format/SceneWriter.h"
#include "core/io/format/SourcePaths.h"
#include "core/io/obj/ObjImport.h"
#include "core/io/packed/PackedModel.h"
#include "core/io/scan/ScanImport.h"
#include "core/platform/Files.h"

#include <QDir>

#include <QScopeGuard>
#include <set>

namespace diorama {
namespace {

constexpr QLatin1String archiveSuffix(".diorama");
constexpr QLatin1String textSuffix(".diorama.json");
/// The formats that `diorama-import` reads.
const QStringList childProcessSuffixes{"gltf", "glb", "fbx", "dae", "3ds", "3mf"};
// The entries of an archive, apart from the assets.
constexpr const char* sceneEntry = "scene.json";
constexpr const char* checksumEntry = "scene.xxh128";

bool hasSuffix(const QString& path, QLatin1String suffix) {
    return path.endsWith(suffix, Qt::CaseInsensitive);
}

Scene readArchive(std::string_view bytes, const QString& name, Progress& progress, Warnings& warnings) {
    const ArchiveAssets::Entries entries = readResArchive(bytes, name);
    ArchiveAssets assets(entries);
    const auto json = assets.read(sceneEntry);
    const auto checksum = assets.read(checksumEntry);
    if (!json)
        throw Error(name, Text::tr("the archive holds no scene.json"));
    if (checksum && *checksum != contentHash(*json).toStdString())
        throw Error(name, Text::tr("the archive is damaged: scene.json does not match its checksum"));
    Scene scene = readScene(*json, name, assets, progress, warnings);
    // Saving writes only entries that the scene uses, so any other suggests that a name was damaged.
    if (!assets.unread().empty())
        warnings.noteDamage();
    for (const auto& [entry, data] : assets.unread())
        warnings.add(
            name, Text::tr("the scene does not use the entry “%1”; the archive may be damaged").arg(entry.left(100)));
    return scene;
}

Scene readEitherForm(std::string_view bytes, const QString& path, Progress& progress, Warnings& warnings) {
    if (hasSuffix(path, archiveSuffix) || isResArchive(bytes))
        return readArchive(bytes, fileNameOf(path), progress, warnings);
    const bool isText =
        hasSuffix(path, QLatin1String(".json")) || path.endsWith(previousVersionOf(".json"), Qt::CaseInsensitive);
    if (!isText)
        throw Error(fileNameOf(path), Text::tr("only these kinds of file can be read: .diorama, .diorama.json, .%1")
                                          .arg(modelSuffixes().join(", .")));
    FolderAssets assets(QFileInfo(path).absolutePath(), progress, warnings);
    return readScene(bytes, fileNameOf(path), assets, progress, warnings);
}

Scene readInThisProcess(const QString& path, Progress& progress, Warnings& warnings) {
    if (hasSuffix(path, QLatin1String(".obj")))
        return importObj(path, progress, warnings);
    if (scanSuffixes().contains(QFileInfo(path).suffix().toLower()))
        return importScan(path, progress, warnings);
    Scene scene = FileBytes(path).parseWith(
        [&](std::string_view bytes) { return readEitherForm(bytes, path, progress, warnings); });
    resolvePaths(scene, QFileInfo(path).absolutePath());
    return scene;
}

/// `start` is how much of the progress has gone before. The caller has narrowed `progress` to the rest.
LoadedFile loadPlainFile(const QString& path, Progress& progress, double start) {
    if (childProcessSuffixes.contains(QFileInfo(path).suffix().toLower()))
        return importInChildProcess(path, progress, start);
    Warnings warnings;
    Scene scene = readInThisProcess(path, progress, warnings);
    return {std::move(scene), warnings.messages(), warnings.isDamaged()};
}

LoadedFile loadPackedModel(const PackedPath& source, Progress& progress) {
    const PackedModel model(source, progress);
    progress.narrowTo(PackedModel::unpackingShare, 1 - PackedModel::unpackingShare);
    const auto widenAgain = qScopeGuard([&] { progress.narrowTo(0, 1); });
    try {
        LoadedFile loaded = loadPlainFile(model.unpackedPath(), progress, PackedModel::unpackingShare);
        for (QString& warning : loaded.warnings)
            warning = model.reworded(warning);
        loaded.warnings = model.warnings() + loaded.warnings;
        return loaded;
    } catch (const Error& error) {
        throw Error(model.reworded(error.message()));
    }
}

/// Like writeScene(), but it also refuses a text that is too long to be opened again.
SceneContents contentsToSave(const Scene& scene, const Destination& destination) {
    SceneContents contents = writeScene(scene, destination);
    if (contents.json.size() > maxJsonBytes)
        throw Error(destination.name, Text::tr("JSON text may be at most %1 GiB").arg(maxJsonBytes >> 30));
    return contents;
}

std::vector<QByteArray> archivePieces(const Scene& scene, const Destination& destination) {
    SceneContents contents = contentsToSave(scene, destination);
    contents.assets[sceneEntry] = contents.json;
    contents.assets[checksumEntry] = contentHash(viewOf(contents.json)).toLatin1();
    return writeResArchive(contents.assets, destination.name);
}

enum class AssetOnDisk : uint8_t { Same, MissingOrDamaged, TouchedUp };

/// Compares the file at an asset's path with the bytes that belong there. A file that differs counts as damaged, unless
/// it is still a valid image: then the user has probably touched it up, and it must be kept.
AssetOnDisk compareAsset(const QString& path, const QByteArray& bytes) {
    try {
        if (FileBytes(path).view() == viewOf(bytes))
            return AssetOnDisk::Same;
        return loadTexture(path).image ? AssetOnDisk::TouchedUp : AssetOnDisk::MissingOrDamaged;
    } catch (const Error&) {
        return AssetOnDisk::MissingOrDamaged;
    }
}

/// Returns "HASH.png" for the number 1, then "HASH-2.png", "HASH-3.png" and so on.
QString numberedAssetName(QString usualName, int number) {
    if (number > 1)
        usualName.insert(usualName.indexOf('.'), '-' + QString::number(number));
    return usualName;
}

// The assets are written first and none is ever removed, so the old scene file, and any copy of it, can be opened at
// every moment.
void writeTextForm(const Scene& scene, const QString& path) {
    const QString folderName = baseNameOf(path) + ".assets";
    const QDir parent = QFileInfo(path).absoluteDir();
    const QDir folder(parent.filePath(folderName));
    std::set<QString> unwritten;
    // A touched-up image keeps its name, and the scene's own image takes the next number.
    const auto assetPath = [&](const QString& usualName, const QByteArray& bytes) {
        for (int number = 1;; ++number) {
            QString candidate = folderName + '/' + numberedAssetName(usualName, number);
            const AssetOnDisk found = compareAsset(parent.filePath(candidate), bytes);
            if (found == AssetOnDisk::MissingOrDamaged)
                unwritten.insert(candidate);
            if (found != AssetOnDisk::TouchedUp)
                return candidate;
        }
    };
    const SceneContents contents = contentsToSave(scene, {fileNameOf(path), parent.path(), assetPath});
    if (!unwritten.empty() && !folder.exists() && !parent.mkdir(folderName))
        throw Error(fileNameOf(path), Text::tr("cannot be written: the folder %1 cannot be made").arg(folder.path()));
    for (const QString& asset : unwritten)
        writeFileAtomically(parent.filePath(asset), contents.assets.at(asset.toUtf8()));
    writeFileAtomically(path, contents.json, previousVersionOf(path));
}

} // namespace

bool isSceneFile(const QString& path) {
    return hasSuffix(path, archiveSuffix) || hasSuffix(path, textSuffix);
}

QStringList modelSuffixes() {
    return plainModelSuffixes() + zipSuffixes() + QStringList{"gz"};
}

QString baseNameOf(const QString& path) {
    if (hasSuffix(path, textSuffix))
        return fileNameOf(path).chopped(textSuffix.size());
    // Download sites give every model the same name, and only its archive a telling one.
    static const QStringList meaningless{"scene", "model", "untitled", "doc"};
    const QString name = QFileInfo(withoutGzipSuffix(path)).completeBaseName();
    const PackedPath packed = meaningless.contains(name.toLower()) ? splitPackedPath(path) : PackedPath();
    return packed.entry.isEmpty() ? name : QFileInfo(packed.file).completeBaseName();
}

LoadedFile loadFile(const QString& path, Progress& progress) {
    try {
        const PackedPath source = splitPackedPath(path);
        if (hasZipSuffix(source.file) || hasGzipSuffix(source.file))
            return loadPackedModel(source, progress);
        return loadPlainFile(path, progress, 0);
    } catch (const std::bad_alloc&) {
        throw Error(fileNameOf(path), Text::tr("there is not enough memory to read it"));
    }
}

LoadedFile loadFile(const QString& path) {
    Progress unwatched;
    return loadFile(path, unwatched);
}

QByteArray packScene(const Scene& scene, const QString& name) {
    QByteArray bytes;
    for (const QByteArray& piece : archivePieces(scene, {name}))
        bytes += piece;
    return bytes;
}

LoadedFile unpackScene(const QByteArray& bytes, const QString& name) {
    Progress unwatched;
    Warnings warnings;
    Scene scene = readArchive(viewOf(bytes), name, unwatched, warnings);
    return {std::move(scene), warnings.messages(), warnings.isDamaged()};
}

QString previousVersionOf(const QString& path) {
    return path + ".bak";
}

void saveScene(const Scene& scene, const QString& path) {
    if (!isSceneFile(path))
        throw Error(fileNameOf(path), Text::tr("only .diorama and .diorama.json files can be written"));
    try {
        if (hasSuffix(path, textSuffix))
            writeTextForm(scene, path);
        else
            writeFileAtomically(path, archivePieces(scene, {fileNameOf(path), QFileInfo(path).absolutePath()}),
                                previousVersionOf(path));
    } catch (const std::bad_alloc&) {
        throw Error(fileNameOf(path), Text::tr("there is not enough memory to write it"));
    }
}

} // namespace diorama
