#include "core/io/obj/FinalChecks.h"

#include "core/Text.h"

namespace diorama::obj {
namespace {

bool mendOrRefuse(ObjFile& file, const Elements& element, const QString& place, Warnings& warnings) {
    for (uint32_t corner = element.firstCorner; corner < element.endCorner(); ++corner) {
        const uint32_t position = file.cornerPositions[corner];
        if (position >= file.positions.size()) {
            warnings.add(place, Text::tr("a face or line uses a vertex outside the file's %1, and is left out")
                                    .arg(file.positions.size()));
            return false;
        }
        if (!isFinite(file.positions[position]))
            return false;
        for (const auto& [index, count] : {std::pair(&file.cornerUvs[corner], file.uvs.size()),
                                           std::pair(&file.cornerNormals[corner], file.normals.size())}) {
            if (*index != absent && *index >= count) {
                warnings.add(place, Text::tr("a corner uses a texture coordinate or normal that the file lacks"));
                *index = absent;
            }
        }
    }
    return true;
}

} // namespace

void normalizeColors(ObjFile& file, std::vector<glm::vec3> zbrushColors) {
    auto& colors = file.colors;
    float brightest = 0;
    for (const glm::vec3& color : colors)
        brightest = std::max(brightest, float(largest(color)));
    // Values a little over 1 are rounding, not a scale of 255.
    const float full = brightest > 255 ? 65535 : (brightest > 1.5F ? 255 : 1);
    for (glm::vec3& color : colors)
        color = glm::min(color / full, 1.F);
    if (colors.empty())
        colors = std::move(zbrushColors);
    if (!colors.empty())
        colors.resize(file.positions.size(), glm::vec3(-1));
}

void checkElements(ObjFile& file, std::span<const UncheckedElement> unchecked, const QString& fileName,
                   Warnings& warnings) {
    for (const UncheckedElement& doubt : unchecked) {
        Elements& element = file.objects[doubt.object].groups[doubt.group].elements[doubt.element];
        if (!mendOrRefuse(file, element, fileName + ':' + QString::number(doubt.line), warnings))
            element.count = 0;
    }
    for (Object& object : file.objects) {
        for (Group& group : object.groups)
            std::erase_if(group.elements, [](const Elements& elements) { return elements.count == 0; });
        std::erase_if(object.groups, [](const Group& group) { return group.elements.empty(); });
    }
    std::erase_if(file.objects, [](const Object& object) { return object.groups.empty(); });
}

void addPointCloud(ObjFile& file, const QString& name, uint32_t material) {
    const bool hasNormals = file.normals.size() == file.positions.size();
    for (uint32_t index = 0; index < file.positions.size(); ++index) {
        if (!isFinite(file.positions[index]))
            continue;
        file.cornerPositions.push_back(index);
        file.cornerUvs.push_back(absent);
        file.cornerNormals.push_back(hasNormals ? index : absent);
    }
    if (const auto count = uint32_t(file.cornerPositions.size()))
        file.objects.push_back({name, {{{}, {{0, count, 1, SmoothingOff, Primitive::Points, material}}}}});
}

} // namespace diorama::obj
