#include "core/io/format/SceneWriter.h"

#include "core/Error.h"
#include "core/io/format/MemberReader.h"
#include "core/io/format/SceneSchema.h"
#include "core/platform/Parallel.h"
#include "core/scene/Limits.h"

namespace diorama {
namespace {

void addLines(EntryWriter& writer, Owner table, std::span<const uint32_t> ids, bool beginsList) {
    for (const uint32_t id : ids) {
        writer.text += std::exchange(beginsList, false) ? "\n    " : ",\n    ";
        writer.addEntry(table, id);
    }
}

std::vector<uint32_t> nodesInTreeOrder(const Scene& scene) {
    std::vector<uint32_t> ids;
    scene.walk([&](NodeId id, const Node&) { ids.push_back(id.value); });
    return ids;
}

/// Nodes name no assets, so any writer will do for them, on any core.
void addNodeLines(std::vector<std::string>& pieces, const Scene& scene, std::span<const uint32_t> ids,
                  const Destination& destination) {
    constexpr size_t nodesInPiece = 500, usualLine = 128;
    const size_t first = pieces.size();
    pieces.resize(first + (ids.size() + nodesInPiece - 1) / nodesInPiece);
    forEachInParallel(pieces.size() - first, [&](size_t piece) {
        const auto rest = ids.subspan(piece * nodesInPiece), own = rest.first(std::min(rest.size(), nodesInPiece));
        EntryWriter writer(scene, destination);
        writer.text.reserve(own.size() * usualLine);
        addLines(writer, Owner::Node, own, piece == 0);
        pieces[first + piece] = std::move(writer.text);
    });
}

QByteArray joinPieces(const std::vector<std::string>& pieces) {
    size_t size = 0;
    for (const std::string& piece : pieces)
        size += piece.size();
    QByteArray whole;
    whole.reserve(qsizetype(size));
    for (const std::string& piece : pieces)
        whole.append(piece.data(), std::ssize(piece));
    return whole;
}

} // namespace

SceneContents writeScene(const Scene& scene, const Destination& destination) {
    for (const QString& excess : {treeLimitError(scene), assetLimitError(scene)})
        if (!excess.isEmpty())
            throw Error(destination.name, excess);

    std::vector<std::string> pieces;
    EntryWriter writer(scene, destination);
    writer.text = "{\n  ";
    writer.addTopLevel(",\n  ");
    for (const Owner table : listedTables) {
        const std::vector<uint32_t> ids = table == Owner::Node ? nodesInTreeOrder(scene) : idsOf(scene, table);
        if (ids.empty() && (table == Owner::Effect || table == Owner::Animation))
            continue;
        writer.text += ",\n  \"" + listKeyOf(table).toStdString() + "\": [";
        if (table == Owner::Node) {
            pieces.push_back(std::exchange(writer.text, {}));
            addNodeLines(pieces, scene, ids, destination);
        } else {
            addLines(writer, table, ids, true);
        }
        writer.text += ids.empty() ? "]" : "\n  ]";
    }
    pieces.push_back(writer.text + "\n}\n");
    return {joinPieces(pieces), std::move(writer.assets)};
}

} // namespace diorama
