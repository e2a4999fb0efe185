#include "core/io/recovery/StepKeeper.h"

#include "core/Error.h"
#include "core/io/FolderAssets.h"
#include "core/io/format/MeshCodec.h"
#include "core/io/format/SceneReader.h"
#include "core/platform/Files.h"

#include <atomic>

namespace diorama {
namespace {

QStringList keysOfSelection(const Scene& scene, const Selection& selection) {
    // So many keys would outweigh the step itself.
    constexpr size_t maxKept = 1000;
    QStringList keys;
    if (selection.ids().size() <= maxKept)
        for (const NodeId id : selection.ids())
            if (const Node* node = scene.nodes.find(id))
                keys.append(node->key);
    return keys;
}

/// The assets of a logged scene. Taking them from the present scene where it has them keeps what has been built from
/// them, such as levels of detail.
class LoggedAssets final : public SceneAssets {
public:
    LoggedAssets(const Scene& present, AssetSizes logged, FolderAssets& folder)
        : m_logged(std::move(logged)), m_folder(folder) {
        for (const MeshId id : present.meshes.ids())
            if (const Mesh& mesh = present.meshes[id]; !mesh.shape)
                m_geometries[contentHash(viewOf(encodeMesh(mesh.geometry->data()))) + ".mesh"] = mesh.geometry;
        for (const TextureId id : present.textures.ids())
            if (const Texture& texture = present.textures[id]; texture.image && !texture.pattern)
                m_images[texture.image->hash + '.' + texture.image->suffix] = texture.image;
    }

    GeometryPtr geometry(const QString& file) override { return find(file, m_geometries, &FolderAssets::geometry); }
    ImagePtr image(const QString& file) override { return find(file, m_images, &FolderAssets::image); }
    bool hasLostAny() const { return m_hasLostAny; }

private:
    template <class Asset>
    Asset find(const QString& file, const QHash<QString, Asset>& known, Asset (FolderAssets::*load)(const QString&)) {
        // Any other file was missing when the step was made, too.
        if (!m_logged.contains(file.toUtf8()))
            return nullptr;
        const Asset asset = known.contains(file) ? known[file] : (m_folder.*load)(file);
        if (!asset)
            m_hasLostAny = true;
        return asset;
    }

    const AssetSizes m_logged;
    FolderAssets& m_folder;
    QHash<QString, GeometryPtr> m_geometries;
    QHash<QString, ImagePtr> m_images;
    std::atomic<bool> m_hasLostAny = false;
};

} // namespace

void StepKeeper::adopt(StepLog log) {
    m_log = std::move(log);
    m_isFileStale = true;
    noteNewIds();
}

void StepKeeper::noteNewIds() {
    m_sameIdsFrom.reset();
    m_isTooLarge = false;
}

JournalWriter::Record StepKeeper::add(const NewStep& step, const Delta& delta, JournalWriter& writer) {
    LoggedStep logged{.title = step.title, .selectedBefore = keysOfSelection(writer.scene(), step.before)};
    const bool hasOtherIds = !m_sameIdsFrom || step.position <= *m_sameIdsFrom;
    if (!m_isTooLarge && (hasOtherIds || m_log.needsNewRun(step.position, m_limits))) {
        logged.base = PackedRecord::of(writer.restart());
        m_isTooLarge = logged.textBytes() > m_limits.textBytes / 2;
    }
    JournalWriter::Record record = writer.add(delta);
    if (m_isTooLarge) {
        m_isFileStale |= !m_log.isEmpty();
        m_log = StepLog(step.position + 1);
        return record;
    }

    logged.change = PackedRecord::of(record);
    logged.selectedAfter = keysOfSelection(writer.scene(), step.after);
    m_log.add(step.position, std::move(logged));
    if (hasOtherIds)
        m_sameIdsFrom = step.position;
    m_unwritten += m_log.bytesOfLastStep();
    m_isFileStale |= m_log.trim(m_limits, m_log.assetsOfLastBase());
    return record;
}

void StepKeeper::moveTo(int position, int end) {
    if (end != m_log.end()) {
        m_isFileStale |= !m_log.isEmpty();
        m_log = StepLog(position);
    } else if (position != m_log.position()) {
        m_log.moveTo(position);
        m_unwritten += m_log.bytesOfPosition();
    }
}

void StepKeeper::writeTo(const RecoveryFolder& folder) {
    // The file also holds the steps that others have replaced, until it is written whole again.
    m_appendedBytes += m_unwritten.size();
    const bool writesWhole = m_isFileStale || m_appendedBytes > m_limits.textBytes;
    const QByteArray unwritten = std::exchange(m_unwritten, {});
    // If writing fails, the file's end may be torn.
    m_isFileStale = true;
    if (writesWhole) {
        folder.writeSteps(m_log.toBytes());
        m_appendedBytes = 0;
    } else if (!unwritten.isEmpty()) {
        folder.appendSteps(unwritten);
    }
    m_isFileStale = false;
}

ArchivedSteps::State StepKeeper::stateAt(int position, bool isUndo, const Scene& present,
                                         const QString& assetFolder) const {
    if (!m_log.reaches(position))
        throw Error(Text::tr("the history has outgrown its limit, and no longer holds it"));

    const QString name = Text::tr("History");
    Progress unwatched;
    Warnings warnings;
    FolderAssets folder(assetFolder, unwatched, warnings);
    LoggedAssets assets(present, m_log.assets(), folder);
    ArchivedSteps::State state{readScene(viewOf(m_log.textAt(position, name)), name, assets, unwatched, warnings), {}};
    if (assets.hasLostAny() || warnings.isDamaged())
        throw Error(Text::tr("a mesh or image that it needs is missing or damaged"));

    if (isUndo && position < m_log.end())
        state.selection = m_log.stepFrom(position).selectedBefore;
    else if (!isUndo && position > m_log.first())
        state.selection = m_log.stepFrom(position - 1).selectedAfter;
    return state;
}

} // namespace diorama
