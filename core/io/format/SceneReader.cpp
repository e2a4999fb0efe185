#include "core/io/format/SceneReader.h"

#include "core/Error.h"
#include "core/io/format/MemberReader.h"
#include "core/io/format/TrackText.h"
#include "core/platform/Parallel.h"
#include "core/scene/Limits.h"

namespace diorama {
namespace {

using json::Kind;

void checkFormat(const json::Item& document, const QString& fileName) {
    if (document["format"].toString() != "diorama")
        throw Error(fileName, Text::tr("this is not a Diorama scene: its “format” is not “diorama”"));
    const double version = document["version"].toDouble();
    if (version > sceneFormatVersion)
        throw Error(fileName,
                    Text::tr("it was saved by a newer Diorama: its format is version %1, and this one reads up to %2")
                        .arg(version)
                        .arg(sceneFormatVersion));
    if (version != sceneFormatVersion)
        throw Error(fileName, Text::tr("its “version” is missing or is not a known one"));
}

/// Declares every object first, so that links may lead forward, and then fills them in. Ids follow the lists' order.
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
        declareAll(Owner::Node, m_scene.nodes);
        declareAll(Owner::Animation, m_scene.animations);

        readAll(Owner::Node, m_scene.nodes, {"id", "parent"});
        readAll(Owner::Material, m_scene.materials, {"id"});
        readAll(Owner::Effect, m_scene.effects, {"id"});
        readAll(Owner::Animation, m_scene.animations, {"id", "tracks"});
        readAll(Owner::Mesh, m_scene.meshes, {"id", "file"});
        readAll(Owner::Texture, m_scene.textures, {"id", "file"});
        m_members.enter(Owner::World, 0, {});
        m_scene.world.unknown = m_members.read(
            m_document, {"format", "version", "textures", "meshes", "materials", "effects", "nodes", "animations"});
        buildTree();
        refuseIf(treeLimitError(m_scene));
        refuseIf(assetLimitError(m_scene));
        fillAll(Owner::Mesh, m_scene.meshes);
        decodeImages();
        fillAll(Owner::Texture, m_scene.textures);
        return std::move(m_scene);
    }

private:
    void refuseIf(const QString& excess) const {
        if (!excess.isEmpty())
            throw Error(m_fileName, excess);
    }

    json::Item::List listOf(Owner owner) const { return m_document[listKeyOf(owner).toStdString()].elements(); }

    template <class Object>
    void declareAll(Owner owner, Table<Object>& table) {
        const json::Item::List list = listOf(owner);
        m_members.enter(Owner::World, 0, {});
        if (const auto* given = m_document.find(listKeyOf(owner).toStdString()); given && !given->is(Kind::Array))
            m_members.refuse(listKeyOf(owner), Text::tr("must be a list in square brackets"));
        table.makeRoom(size_t(list.size()));
        for (const json::Item* item : list) {
            Object object;
            object.name = object.key = (*item)["id"].toString();
            m_members.enter(owner, uint32_t(table.idLimit()), object.key);
            if (object.key.isEmpty())
                m_members.refuse({}, Text::tr("needs an “id” in quotation marks"));
            m_members.declare();
            chooseKind(object, *item);
            table.add(std::move(object));
            m_progress.throwIfCancelled();
        }
        m_objectCount += table.size();
    }

    void chooseKind(Entry&, const json::Item&) {}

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

    void chooseKind(Node& node, const json::Item& json) {
        const auto becomes = [&](bool isThatKind, auto content) {
            if (isThatKind && node.kind() != NodeKind::Group)
                m_members.refuse({}, Text::tr("can have only one of “mesh”, “light”, “camera” and “clip”"));
            if (isThatKind)
                node.content = std::move(content);
        };
        becomes(json.has("mesh"), MeshInstance());
        becomes(json["light"].is(Kind::Object), Light());
        becomes(json["camera"].is(Kind::Object), Camera());
        becomes(json["clip"].is(Kind::Object), ClipPlane());
    }

    template <class Object>
    void readAll(Owner owner, Table<Object>& table, MemberReader::Keys handled) {
        Id<Object> id;
        for (const json::Item* item : listOf(owner)) {
            Object& object = table[id = {id.value + 1}];
            m_members.enter(owner, id.value, object.key);
            object.unknown = m_members.read(*item, handled);
            complete(object, *item);
            m_progress.report(0.5 * double(++m_objectsRead) / double(m_objectCount));
        }
    }

    void complete(Entry&, const json::Item&) {}

    void complete(Node& node, const json::Item& json) {
        node.parent = {m_members.resolve(json["parent"], Owner::Node, QStringLiteral("parent"))};
        if (glm::any(glm::equal(node.transform.scale, Vec3(0))))
            m_members.warn("scale", Text::tr("a scale of zero flattens the object and all below it"));
    }

    void complete(Animation& clip, const json::Item& json) {
        clip.tracks = readTracks(json.find("tracks"), m_scene, m_members);
    }

    /// Builds or loads the meshes or textures, which is the costly part, once all else has proved sound.
    template <class Asset>
    void fillAll(Owner owner, Table<Asset>& table) {
        Id<Asset> id;
        for (const json::Item* item : listOf(owner)) {
            Asset& asset = table[id = {id.value + 1}];
            m_members.enter(owner, id.value, asset.key);
            fill(asset, (*item)["file"].toString());
            m_progress.report(0.5 +
                              0.5 * double(++m_assetsFilled) / double(m_scene.meshes.size() + m_scene.textures.size()));
        }
    }

    /// On all cores. One that fails is left to be tried again, and reported, in its turn.
    void decodeImages() {
        QStringList files;
        for (const json::Item* item : listOf(Owner::Texture))
            files.append((*item)["file"].toString());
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

    void fill(Mesh& mesh, const QString& file) {
        mesh.geometry =
            mesh.shape ? makeGeometry(buildShape(*mesh.shape)) : loadOnce(file, m_geometries, &SceneAssets::geometry);
        if (!mesh.geometry) {
            mesh.geometry = makeGeometry({});
            mesh.missingFile = file;
        }
    }

    void fill(Texture& texture, const QString& file) {
        texture.image =
            texture.pattern ? buildPattern(*texture.pattern) : loadOnce(file, m_images, &SceneAssets::image);
        if (!texture.image)
            texture.missingFile = file;
    }

    /// Null, with a warning, if it is missing or damaged.
    template <class Asset>
    Asset loadOnce(const QString& file, QHash<QString, Asset>& loaded, Asset (SceneAssets::*load)(const QString&)) {
        if (file.isEmpty())
            m_members.refuse("file", Text::tr("must be a file name in quotation marks"));
        if (loaded.contains(file))
            return loaded[file];
        const QString& name = findEntry(m_scene, m_members.table(), m_members.id())->name;
        Asset& asset = loaded[file];
        try {
            asset = (m_assets.*load)(file);
            if (!asset)
                m_members.warn("file", Text::tr("cannot find %1").arg(file));
        } catch (const Error& error) {
            m_members.warn("file", Text::tr("“%1” is left out: %2").arg(name, error.message()));
            m_warnings.noteDamage();
        }
        return asset;
    }

    void buildTree() {
        std::vector<uint32_t> childCounts(m_scene.nodes.idLimit());
        std::vector<Place> places;
        for (const NodeId id : m_scene.nodes.ids())
            places.push_back({id, m_scene.nodes[id].parent, childCounts[m_scene.nodes[id].parent.value]++});
        m_scene.attach(std::move(places));

        std::vector<bool> seen(m_scene.nodes.idLimit());
        m_scene.walk([&](NodeId id, const Node&) { seen[id.value] = true; });
        const auto unreached = std::find(seen.begin() + 1, seen.end(), false);
        if (unreached == seen.end())
            return;
        // Only a cycle keeps a node from the top level. Following its parents leads into that cycle.
        NodeId id{uint32_t(unreached - seen.begin())};
        for (; !seen[id.value]; id = m_scene.nodes[id].parent)
            seen[id.value] = true;
        m_members.enter(Owner::Node, id.value, m_scene.nodes[id].key);
        m_members.refuse("parent", Text::tr("the parents form a cycle: this node is its own ancestor"));
    }

    const json::Item& m_document;
    QString m_fileName;
    Scene m_scene;
    MemberReader m_members;
    SceneAssets& m_assets;
    Progress& m_progress;
    Warnings& m_warnings;
    QHash<QString, GeometryPtr> m_geometries;
    QHash<QString, ImagePtr> m_images;
    size_t m_objectCount = 0, m_objectsRead = 0, m_assetsFilled = 0;
};

} // namespace

Scene readScene(std::string_view bytes, const QString& fileName, SceneAssets& assets, Progress& progress,
                Warnings& warnings) {
    const json::Tree tree(bytes, fileName);
    checkFormat(tree.root(), fileName);
    return SceneReader(tree.root(), fileName, assets, progress, warnings).read();
}

} // namespace diorama
