#include "core/io/obj/ObjImport.h"

#include "core/io/obj/ObjMaterials.h"
#include "core/io/obj/ObjMeshes.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"

namespace diorama {
namespace {

/// The origin for something that fills `box`: `outer` if that lies in or near it, else a round point at its foot.
/// This keeps the gizmo on the object, and single-precision vertices exact however far out the object is.
Vec3 pivotFor(const Box& box, const Vec3& outer) {
    const double size = largest(box.size());
    if (glm::distance(outer, glm::clamp(outer, box.min, box.max)) <= size * 0.25)
        return outer;
    const Vec3 foot(box.center().x, box.min.y, box.center().z);
    if (size < 1e-100)
        return foot;
    const double steps = std::pow(10, 2 - std::floor(std::log10(size)));
    return glm::round(foot * steps) / steps;
}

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
            root = add(m_builder.baseName(), box, root);
        }
        for (const obj::Object& object : m_file.objects) {
            addObject(object, root);
            m_progress.report(0.7 + 0.3 * double(&object - m_file.objects.data() + 1) / double(m_file.objects.size()));
        }
        return m_builder.finish();
    }

private:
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

    Anchor add(const QString& name, const Box& box, const Anchor& parent) {
        const Vec3 pivot = pivotFor(box, parent.pivot);
        Node node;
        node.name = name;
        node.transform.position = glm::clamp(withoutNoise(pivot - parent.pivot), -1e15, 1e15);
        return {m_builder.scene.addNode(std::move(node), parent.node), pivot};
    }

    void addObject(const obj::Object& object, Anchor parent) {
        const QString name = object.name.isEmpty() ? m_builder.baseName() : object.name;
        const QString& firstGroup = object.groups.front().name;
        // A lone group that only repeats its object's name, as Blender's do, needs no node of its own.
        const bool isOneMesh =
            object.groups.size() == 1 && (object.name.isEmpty() || firstGroup.isEmpty() || firstGroup == "default" ||
                                          firstGroup == name || firstGroup.startsWith(name + '_'));
        if (isOneMesh) {
            addMesh(object.name.isEmpty() && !firstGroup.isEmpty() && firstGroup != "default" ? firstGroup : name,
                    object.groups.front(), parent);
            return;
        }
        if (!object.name.isEmpty() || !parent.node)
            parent = add(name, boundsOf(object), parent);
        for (const obj::Group& group : object.groups)
            addMesh(group.name.isEmpty() ? name : group.name, group, parent);
    }

    void addMesh(const QString& name, const obj::Group& group, const Anchor& parent) {
        const Anchor anchor = add(name, m_meshes.boundsOf(group.elements), parent);
        obj::BuiltMesh built = m_meshes.build(group.elements, anchor.pivot);
        Mesh mesh = meshOf(std::move(built.data));
        mesh.name = name;
        mesh.source.pivot = glm::clamp(anchor.pivot, -1e15, 1e15);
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
