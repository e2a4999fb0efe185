#include "core/io/obj/ObjImport.h"

#include "core/io/model/Pivot.h"
#include "core/io/obj/ObjMaterials.h"
#include "core/io/obj/ObjMeshes.h"
#include "core/io/obj/ObjParser.h"

namespace diorama {
namespace {

Vec3 withinNodeRange(const Vec3& position) {
    return glm::clamp(position, -obj::farthestCoordinate, obj::farthestCoordinate);
}

/// False for the names that exporters give a group when the user has given none.
bool isRealGroupName(const QString& name) {
    return !name.isEmpty() && name != "default";
}

/// Whether an object and its only group can be one node. They can unless each has a name of its own. Blender, for one,
/// names the group after the object.
bool isSingleMeshObject(const obj::Object& object) {
    if (object.groups.size() != 1)
        return false;
    const QString& group = object.groups.front().name;
    return object.name.isEmpty() || !isRealGroupName(group) || group == object.name ||
           group.startsWith(object.name + '_');
}

/// Makes a scene of a parsed OBJ file: a node for each object, and under that a node with a mesh for each group.
class ObjSceneBuilder {
public:
    ObjSceneBuilder(const obj::ObjFile& file, const QString& path, Progress& progress, Warnings& warnings)
        : m_file(file), m_builder(path, warnings), m_meshes(file, progress), m_materials(file, m_builder, warnings),
          m_progress(progress) {}

    Scene build() {
        Anchor root;
        if (m_file.objects.size() > 1) {
            Box box;
            for (const obj::Object& object : m_file.objects)
                box.add(boundsOf(object));
            root = addNode(m_builder.baseName(), box, root);
        }
        for (size_t i = 0; i < m_file.objects.size(); ++i) {
            addObject(m_file.objects[i], root);
            const double fractionBuilt = double(i + 1) / double(m_file.objects.size());
            m_progress.report(obj::parsingShare + (1 - obj::parsingShare) * fractionBuilt);
        }
        return m_builder.finish();
    }

private:
    /// A node, and where its origin is in the file's coordinates.
    struct Anchor {
        NodeId node;
        Vec3 pivot{0};
    };

    Box boundsOf(const obj::Object& object) const {
        Box box;
        for (const obj::Group& group : object.groups)
            box.add(m_meshes.boundsOf(group.elements));
        return box;
    }

    Anchor addNode(const QString& name, const Box& box, const Anchor& parent) {
        const Vec3 pivot = pivotFor(box, parent.pivot);
        Node node;
        node.name = name;
        node.transform.position = withinNodeRange(withoutNoise(pivot - parent.pivot));
        return {m_builder.scene.addNode(std::move(node), parent.node), pivot};
    }

    void addObject(const obj::Object& object, Anchor parent) {
        const QString name = object.name.isEmpty() ? m_builder.baseName() : object.name;
        if (isSingleMeshObject(object)) {
            const obj::Group& group = object.groups.front();
            const bool takesGroupName = object.name.isEmpty() && isRealGroupName(group.name);
            addMesh(takesGroupName ? group.name : name, group, parent);
            return;
        }
        // The groups of a nameless object go straight under the parent, if there is one.
        if (!object.name.isEmpty() || !parent.node)
            parent = addNode(name, boundsOf(object), parent);
        for (const obj::Group& group : object.groups)
            addMesh(group.name.isEmpty() ? name : group.name, group, parent);
    }

    void addMesh(const QString& name, const obj::Group& group, const Anchor& parent) {
        const Anchor anchor = addNode(name, m_meshes.boundsOf(group.elements), parent);
        obj::BuiltMesh built = m_meshes.build(group.elements, anchor.pivot);
        Mesh mesh = meshOf(std::move(built.data));
        mesh.name = name;
        mesh.source.pivot = withinNodeRange(anchor.pivot);
        MeshInstance instance{m_builder.scene.meshes.add(std::move(mesh)), {}};
        for (const uint32_t material : built.materials) {
            m_progress.throwIfCancelled();
            instance.materials.push_back(m_materials.materialFor(material));
        }
        m_builder.scene.nodes[anchor.node].content = std::move(instance);
    }

    const obj::ObjFile& m_file;
    ModelBuilder m_builder;
    obj::MeshBuilder m_meshes;
    obj::MaterialImporter m_materials;
    Progress& m_progress;
};

} // namespace

Scene importObj(const QString& path, Progress& progress, Warnings& warnings) {
    const obj::ObjFile file = obj::parseObj(path, progress, warnings);
    return ObjSceneBuilder(file, path, progress, warnings).build();
}

MeshData importObjAsMesh(const QString& path, Progress& progress, Warnings& warnings) {
    const obj::ObjFile file = obj::parseObj(path, progress, warnings);
    std::vector<obj::Elements> elements;
    for (const obj::Object& object : file.objects)
        for (const obj::Group& group : object.groups)
            elements.insert(elements.end(), group.elements.begin(), group.elements.end());
    obj::MeshBuilder builder(file, progress);
    const Vec3 pivot = pivotFor(builder.boundsOf(elements), Vec3(0));
    MeshData mesh = builder.build(elements, pivot).data;
    mesh.origin = pivot;
    return mesh;
}

} // namespace diorama
