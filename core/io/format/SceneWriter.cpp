#include "core/io/format/SceneWriter.h"

#include "core/Error.h"
#include "core/io/format/SceneSchema.h"
#include "core/platform/Parallel.h"
#include "core/prefab/PrefabLimits.h"
#include "core/scene/Limits.h"

namespace diorama {
namespace {

/// Adds objects to a list, one on each line. `beginsList` says that no object comes before these.
void addLines(EntryWriter& writer, Owner table, std::span<const uint32_t> ids, bool beginsList) {
    for (const uint32_t id : ids) {
        writer.text += beginsList ? "\n    " : ",\n    ";
        beginsList = false;
        writer.addEntry(table, id);
    }
}

/// Parts are left out, since their placements stand for them.
std::vector<uint32_t> nodesInTreeOrder(const Scene& scene) {
    std::vector<uint32_t> ids;
    scene.walk([&](NodeId id, const Node& node) {
        if (!node.origin)
            ids.push_back(id.value);
    });
    return ids;
}

/// Writes the nodes on all cores, as further pieces of the text. Each piece can have a writer of its own, because nodes
/// name no assets.
void addNodeLines(std::vector<std::string>& pieces, const Scene& scene, std::span<const uint32_t> ids,
                  const Destination& destination) {
    constexpr size_t nodesInPiece = 500;
    constexpr size_t usualLineLength = 128;
    const size_t first = pieces.size();
    pieces.resize(first + (ids.size() + nodesInPiece - 1) / nodesInPiece);
    forEachInParallel(pieces.size() - first, [&](size_t piece) {
        const auto rest = ids.subspan(piece * nodesInPiece);
        const auto own = rest.first(std::min(rest.size(), nodesInPiece));
        EntryWriter writer(scene, destination);
        writer.text.reserve(own.size() * usualLineLength);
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
    for (const QString& excess : {treeLimitError(scene), assetLimitError(scene), prefabLimitError(scene)})
        if (!excess.isEmpty())
            throw Error(destination.name, excess);

    std::vector<std::string> pieces;
    EntryWriter writer(scene, destination);
    writer.text = "{\n  ";
    writer.addTopLevel(",\n  ");
    for (const Owner table : listedTables) {
        const std::vector<uint32_t> ids = table == Owner::Node ? nodesInTreeOrder(scene) : idsOf(scene, table);
        const bool isOptional = table == Owner::Effect || table == Owner::Animation || table == Owner::Prefab;
        if (ids.empty() && isOptional)
            continue;
        writer.text += ",\n  \"" + listKeyOf(table).toStdString() + "\": [";
        if (table == Owner::Node) {
            pieces.push_back(std::move(writer.text));
            writer.text.clear();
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
