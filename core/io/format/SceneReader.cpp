#include "core/io/format/SceneReader.h"

#include "core/Error.h"
#include "core/io/format/MemberReader.h"
#include "core/io/format/NodeListReader.h"
#include "core/io/format/PrefabListReader.h"
#include "core/io/format/TrackText.h"
#include "core/platform/Parallel.h"
#include "core/prefab/PrefabLimits.h"
#include "core/prefab/PrefabTracks.h"
#include "core/scene/Limits.h"

namespace diorama {
namespace {

using json::Kind;

/// The share of the reported progress that reading the objects takes. Building and loading assets takes the rest.
constexpr double objectsShare = 0.5;

/// Reads a scene of the newest version, in three passes over its lists:
///
/// 1. It declares every object, so that a link may name an object that comes later in the file.
/// 2. It reads the objects' members, builds the tree and checks the limits.
/// 3. It builds or loads meshes and images. That is the costly part, so it waits until all else has proved sound.
///
/// The objects of each list get the ids 1, 2, 3 and so on.
class SceneReader {
public:
    SceneReader(const json::Item& document, const QString& fileName, SceneAssets& assets, Progress& progress,
                Warnings& warnings)
        : m_document(document), m_fileName(fileName), m_members(m_scene, fileName, warnings), m_assets(assets),
          m_progress(progress), m_warnings(warnings) {}

    Scene read() {
        refuseIf(nodeLimitError(size_t(listOf(Owner::Node).size())));
        declareAll(Owner::Texture, m_scene.textures);
        declareAll(Owner::Mesh, m_scene.meshes);
        declareAll(Owner::Material, m_scene.materials);
        declareAll(Owner::Effect, m_scene.effects);
        declareAll(Owner::Animation, m_scene.animations);
        // In version 1 the keys of prefabs had no meaning, and a file may have used them for something else.
        const bool hasPrefabs = m_document["version"].toInt() >= prefabSceneVersion;
        if (hasPrefabs)
            declareAll(Owner::Prefab, m_scene.prefabs);
        else
            m_members.expectFirstVersion();
        m_objectCount += size_t(listOf(Owner::Node).size());

        // The keys listed here are not properties, so they are read apart.
        if (hasPrefabs) {
            readAll(Owner::Prefab, m_scene.prefabs, {"id", "nodes", "animations"});
            readPrefabContents(listOf(Owner::Prefab), m_scene, m_members, m_progress);
        }
        NodeListReader nodes(checkedListOf(Owner::Node), m_scene, m_members, hasPrefabs ? &m_scene.prefabs : nullptr);
        nodes.declare([this] { m_progress.throwIfCancelled(); });
        nodes.read([this] { countObject(); });
        readAll(Owner::Material, m_scene.materials, {"id"});
        readAll(Owner::Effect, m_scene.effects, {"id"});
        readAll(Owner::Animation, m_scene.animations, {"id", "tracks"});
        readAll(Owner::Mesh, m_scene.meshes, {"id", "file"});
        readAll(Owner::Texture, m_scene.textures, {"id", "file"});
        readWorld(hasPrefabs);
        refuseIf(treeErrorNamingPrefab(m_scene));
        refuseIf(assetLimitError(m_scene));

        loadAll(Owner::Mesh, m_scene.meshes);
        decodeImages();
        loadAll(Owner::Texture, m_scene.textures);
        return std::move(m_scene);
    }

private:
    void refuseIf(const QString& excess) const {
        if (!excess.isEmpty())
            throw Error(m_fileName, excess);
    }

    json::Item::List listOf(Owner owner) const { return m_document[listKeyOf(owner).toStdString()].elements(); }

    void readWorld(bool hasPrefabs) {
        m_members.enter(Owner::World, 0, {});
        std::vector<std::string_view> handled{"format",    "version", "textures", "meshes",
                                              "materials", "effects", "nodes",    "animations"};
        if (hasPrefabs)
            handled.emplace_back("prefabs");
        m_scene.world.unknown = m_members.read(m_document, std::span(handled));
    }

    json::Item::List checkedListOf(Owner owner) {
        m_members.enter(Owner::World, 0, {});
        const json::Item given = m_document[listKeyOf(owner).toStdString()];
        if (given.exists() && !given.is(Kind::Array))
            m_members.refuse(listKeyOf(owner), Text::tr("must be a list in square brackets"));
        return given.elements();
    }

    template <class Object>
    void declareAll(Owner owner, Table<Object>& table) {
        const json::Item::List list = checkedListOf(owner);
        table.makeRoom(size_t(list.size()));
        for (const json::Item& item : list) {
            Object object;
            object.key = m_members.enterAndDeclare(owner, uint32_t(table.idLimit()), item);
            object.name = object.key;
            chooseKind(object, item);
            table.add(std::move(object));
            m_progress.throwIfCancelled();
        }
        m_objectCount += table.size();
    }

    /// Gives an object the optional parts that its members imply, since they decide which properties it has.
    /// Materials, effects, clips and prefabs have none.
    void chooseKind(Entry& /*entry*/, const json::Item& /*json*/) {}

    void chooseKind(Mesh& mesh, const json::Item& json) {
        if (json.has("shape") == json.has("file"))
            m_members.refuse({}, Text::tr("needs either a “file” or a “shape”"));
        if (json.has("shape"))
            mesh.shape.emplace();
    }

    void chooseKind(Texture& texture, const json::Item& json) {
        if (json.has("pattern") == json.has("file"))
            m_members.refuse({}, Text::tr("needs either a “file” or a “pattern”"));
        if (json.has("pattern"))
            texture.pattern.emplace();
    }

    void countObject() {
        ++m_objectsRead;
        m_progress.report(objectsShare * double(m_objectsRead) / double(m_objectCount));
    }

    template <class Object>
    void readAll(Owner owner, Table<Object>& table, std::initializer_list<std::string_view> handled) {
        Id<Object> id;
        for (const json::Item& item : listOf(owner)) {
            ++id.value;
            Object& object = table[id];
            m_members.enter(owner, id.value, object.key);
            object.unknown = m_members.read(item, handled);
            complete(object, item);
            countObject();
        }
    }

    /// Reads the members that are not properties. Only clips have any that are read in this pass.
    void complete(Entry& /*entry*/, const json::Item& /*json*/) {}

    void complete(Animation& clip, const json::Item& json) {
        clip.tracks = withInherited(readTracks(json["tracks"], m_scene, m_members),
                                    inheritedTracks(m_scene, m_scene.prefabs, {m_members.id()}));
    }

    template <class Asset>
    void loadAll(Owner owner, Table<Asset>& table) {
        const size_t assetCount = m_scene.meshes.size() + m_scene.textures.size();
        Id<Asset> id;
        for (const json::Item& item : listOf(owner)) {
            ++id.value;
            Asset& asset = table[id];
            m_members.enter(owner, id.value, asset.key);
            load(asset, item["file"].toString());
            ++m_assetsLoaded;
            m_progress.report(objectsShare + (1 - objectsShare) * double(m_assetsLoaded) / double(assetCount));
        }
    }

    /// Decodes all the images ahead of time, on all cores. An image that fails is passed over here: loadOnce() tries it
    /// again and gives the warning, so that warnings keep the order of the file.
    void decodeImages() {
        QStringList files;
        for (const json::Item& item : listOf(Owner::Texture))
            files.append(item["file"].toString());
        files.removeAll(QString());
        files.removeDuplicates();
        std::vector<ImagePtr> images(size_t(files.size()));
        forEachInParallel(images.size(), [&](size_t index) {
            m_progress.throwIfCancelled();
            try {
                images[index] = m_assets.image(files.at(qsizetype(index)));
            } catch (const Error&) {
                images[index] = nullptr;
            }
        });
        for (size_t index = 0; index < images.size(); ++index)
            if (images[index])
                m_images.insert(files[qsizetype(index)], images[index]);
    }

    void load(Mesh& mesh, const QString& file) {
        mesh.geometry =
            mesh.shape ? makeGeometry(buildShape(*mesh.shape)) : loadOnce(file, m_geometries, &SceneAssets::geometry);
        if (!mesh.geometry) {
            mesh.geometry = makeGeometry({});
            mesh.missingFile = file;
        }
    }

    void load(Texture& texture, const QString& file) {
        texture.image =
            texture.pattern ? buildPattern(*texture.pattern) : loadOnce(file, m_images, &SceneAssets::image);
        if (!texture.image)
            texture.missingFile = file;
    }

    /// Gets an asset from `loaded`, or else by calling `loader`. Warns and returns null if it is missing or damaged.
    template <class Asset>
    Asset loadOnce(const QString& file, QHash<QString, Asset>& loaded, Asset (SceneAssets::*loader)(const QString&)) {
        if (file.isEmpty())
            m_members.refuse("file", Text::tr("must be a file name in quotation marks"));
        if (loaded.contains(file))
            return loaded[file];
        const QString& name = findEntry(m_scene, m_members.table(), m_members.id())->name;
        Asset& asset = loaded[file];
        try {
            asset = (m_assets.*loader)(file);
            if (!asset)
                m_members.warn("file", Text::tr("cannot find %1").arg(file));
        } catch (const Error& error) {
            m_members.warn("file", Text::tr("“%1” is left out: %2").arg(name, error.message()));
            m_warnings.noteDamage();
        }
        return asset;
    }

    json::Item m_document;
    QString m_fileName;
    Scene m_scene;
    MemberReader m_members;
    SceneAssets& m_assets;
    Progress& m_progress;
    Warnings& m_warnings;
    QHash<QString, GeometryPtr> m_geometries;
    QHash<QString, ImagePtr> m_images;
    size_t m_objectCount = 0;
    size_t m_objectsRead = 0;
    size_t m_assetsLoaded = 0;
};

} // namespace

Scene readScene(std::string_view bytes, const QString& fileName, SceneAssets& assets, Progress& progress,
                Warnings& warnings, const FormatHistory& history) {
    const json::Tree tree = migrateScene(json::Tree(bytes, fileName), fileName, history);
    return SceneReader(tree.root(), fileName, assets, progress, warnings).read();
}

} // namespace diorama
