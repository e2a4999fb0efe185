#include "core/io/scan/StlReader.h"

#include "core/io/obj/Statements.h"
#include "core/io/scan/BinaryStl.h"
#include "core/io/scan/TextStl.h"
#include "core/io/text/Encoding.h"

namespace diorama {

namespace {

/// Many binary files begin with "solid" too, so the length and the bytes after the comment decide.
bool isTextStl(std::string_view bytes) {
    if (hasLengthOfBinaryStl(bytes))
        return false;
    QByteArray storage;
    constexpr size_t sampleSize = 1024;
    const std::string sample = obj::lowerCase(narrowText(bytes.substr(0, sampleSize), storage));
    const bool hasKeywords = sample.find("facet") != std::string::npos && sample.find("vertex") != std::string::npos;
    // The comment of a binary file may hold any words, but its count holds a zero byte.
    constexpr size_t countStart = 80, countEnd = 84;
    if (sample.find('\0', countStart) < countEnd && sample.find("vertex", countStart) == std::string::npos)
        return false;
    return hasKeywords || (obj::Words(sample).next() == "solid" && sample.find('\0') == std::string::npos);
}

} // namespace

ScanFile readStl(ScanSource& source) {
    ScanFile file;
    // STL files mostly hold machined parts, whose shallow edges are meant to be sharp.
    file.creaseDegrees = 30;
    file.hasNodeForEachMesh = true;
    if (isTextStl(source.bytes()))
        file.meshes = readTextStl(source);
    else
        file.meshes.push_back(readBinaryStl(source));
    return file;
}

} // namespace diorama
