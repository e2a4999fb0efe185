#include "core/io/obj/FinalChecks.h"

#include "core/Text.h"

namespace diorama::obj {
namespace {

/// Removes the element's bad indices of UVs and normals. Returns false if it must be dropped for a bad position.
bool mendElement(ObjFile& file, const Elements& element, const QString& place, Warnings& warnings) {
    const auto removeIfBeyond = [&](uint32_t& index, size_t count) {
        if (index == absent || index < count)
            return;
        warnings.add(place, Text::tr("a corner uses a texture coordinate or normal that the file lacks"));
        index = absent;
    };
    for (uint32_t corner = element.firstCorner; corner < element.endCorner(); ++corner) {
        const uint32_t position = file.cornerPositions[corner];
        if (position >= file.positions.size()) {
            warnings.add(place, Text::tr("a face or line uses a vertex outside the file's %1, and is left out")
                                    .arg(file.positions.size()));
            return false;
        }
        // The parser has already warned of this vertex.
        if (!isFinite(file.positions[position]))
            return false;
        removeIfBeyond(file.cornerUvs[corner], file.uvs.size());
        removeIfBeyond(file.cornerNormals[corner], file.normals.size());
    }
    return true;
}

/// Guesses which value a file uses for full brightness, from the highest that it holds.
float fullColorValue(float brightest) {
    if (brightest > 255)
        return float(maxColorValue);
    // Values a little over 1 come from rounding, and do not mean a scale of 255.
    return brightest > 1.5F ? 255 : 1;
}

} // namespace

void normalizeColors(ObjFile& file, std::vector<glm::vec3> zbrushColors) {
    auto& colors = file.colors;
    float brightest = 0;
    for (const glm::vec3& color : colors)
        brightest = std::max(brightest, float(largest(color)));
    const float full = fullColorValue(brightest);
    for (glm::vec3& color : colors)
        color = glm::min(color / full, 1.F);
    if (colors.empty())
        colors = std::move(zbrushColors);
    if (!colors.empty())
        colors.resize(file.positions.size(), noColor);
}

void checkElements(ObjFile& file, std::span<const UncheckedElement> unchecked, const QString& fileName,
                   Warnings& warnings) {
    for (const UncheckedElement& where : unchecked) {
        Elements& element = file.objects[where.object].groups[where.group].elements[where.element];
        if (!mendElement(file, element, fileName + ':' + QString::number(where.line), warnings))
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
    if (file.cornerPositions.empty())
        return;
    const Elements points{.cornersEach = uint32_t(file.cornerPositions.size()),
                          .smoothing = SmoothingOff,
                          .primitive = Primitive::Points,
                          .material = material};
    const Group group{.name = {}, .elements = {points}};
    file.objects.push_back({.name = name, .groups = {group}});
}

} // namespace diorama::obj
