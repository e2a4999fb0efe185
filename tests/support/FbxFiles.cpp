#include "tests/support/FbxFiles.h"

#include <QtEndian>

namespace diorama::test {

namespace {

QByteArray fbxValueAsText(const QVariant& value) {
    switch (value.typeId()) {
    case QMetaType::QString: return '"' + value.toByteArray() + '"';
    case QMetaType::QByteArray: return ",\n\"" + value.toByteArray().toBase64() + '"';
    case QMetaType::QVariantList:
        return '*' + QByteArray::number(value.toList().size()) + " {\na: " + value.toStringList().join(',').toUtf8() +
               "\n}";
    default: return value.toByteArray();
    }
}

QByteArray fbxEntryAsText(const FbxEntry& entry) {
    QByteArrayList values;
    for (const QVariant& value : entry.values)
        values << fbxValueAsText(value);
    QByteArray children;
    for (const FbxEntry& child : entry.children)
        children += fbxEntryAsText(child);
    return entry.name + ": " + values.join(", ") +
           (values.isEmpty() || !children.isEmpty() ? " {\n" + children + "}" : "") + '\n';
}

template <class Number>
QByteArray fbxBytesOf(Number number) {
    QByteArray bytes(sizeof number, 0);
    qToLittleEndian(number, bytes.data());
    return bytes;
}

QByteArray fbxValueAsBinary(const QVariant& value) {
    const auto counted = [](const QByteArray& bytes) { return fbxBytesOf(uint32_t(bytes.size())) + bytes; };
    switch (value.typeId()) {
    case QMetaType::Int: return 'I' + fbxBytesOf(value.toInt());
    case QMetaType::LongLong: return 'L' + fbxBytesOf(value.toLongLong());
    case QMetaType::Double: return 'D' + fbxBytesOf(value.toDouble());
    case QMetaType::QByteArray: return 'R' + counted(value.toByteArray());
    case QMetaType::QString: {
        const QStringList halves = value.toString().split("::");
        return 'S' + counted((halves.size() == 2 ? halves[1] + QChar(0) + QChar(1) + halves[0] : halves[0]).toUtf8());
    }
    default: break;
    }
    const QVariantList numbers = value.toList();
    const bool isWhole = numbers.front().typeId() == QMetaType::Int;
    QByteArray data;
    for (const QVariant& number : numbers)
        data += isWhole ? fbxBytesOf(number.toInt()) : fbxBytesOf(number.toDouble());
    return (isWhole ? 'i' : 'd') + fbxBytesOf(uint32_t(numbers.size())) + fbxBytesOf(1) +
           counted(qCompress(data).mid(4));
}

/// Appends the records, and the one of zeros that ends their list.
void appendFbxRecords(QByteArray& file, const std::vector<FbxEntry>& entries, qsizetype offsetSize) {
    const auto offset = [&](qsizetype value) { return fbxBytesOf(qint64(value)).left(offsetSize); };
    for (const FbxEntry& entry : entries) {
        QByteArray values;
        for (const QVariant& value : entry.values)
            values += fbxValueAsBinary(value);
        const qsizetype start = file.size();
        file += offset(0) + offset(entry.values.size()) + offset(values.size()) + char(entry.name.size()) + entry.name;
        file += values;
        if (values.isEmpty() || !entry.children.empty())
            appendFbxRecords(file, entry.children, offsetSize);
        file.replace(start, offsetSize, offset(file.size()));
    }
    file += QByteArray(3 * offsetSize + 1, 0);
}

} // namespace

FbxEntry fbxSetting(const QString& name, double value) {
    return {"P", {name, "double", "Number", "", value}};
}

FbxEntry fbxSetting(const QString& name, int value) {
    return {"P", {name, "enum", "", "", value}};
}

FbxEntry fbxSetting(const QString& name, const Vec3& value) {
    return {"P", {name, "Vector3D", "Vector", "", value.x, value.y, value.z}};
}

FbxEntry fbxSetting(const QString& name, const char* value) {
    return {"P", {name, "KString", "", "", value}};
}

FbxEntry fbxArray(const QByteArray& name, const QVariantList& numbers) {
    FbxEntry entry{name};
    entry.values.push_back(QVariant(numbers));
    return entry;
}

qlonglong FbxFile::add(const QByteArray& type, const QString& name, const QString& kind,
                       const std::vector<FbxEntry>& settings, std::vector<FbxEntry> records) {
    // Doubles could not tell these ids apart.
    const qlonglong id = (1LL << 60) + qlonglong(m_objects.size());
    records.push_back({"Properties70", {}, settings});
    m_objects.push_back({type, {id, QString(type) + "::" + name, kind}, records});
    return id;
}

qlonglong FbxFile::addNode(const QString& name, qlonglong parent, const std::vector<FbxEntry>& settings,
                           const std::vector<qlonglong>& parts, const QString& kind) {
    const qlonglong id = add("Model", name, kind, settings, {{"Version", {232}}});
    connect(id, parent);
    for (const qlonglong part : parts)
        connect(part, id);
    return id;
}

qlonglong FbxFile::addSquare(std::vector<FbxEntry> layers) {
    FbxEntry list{"Layer", {0}, {{"Version", {100}}}};
    for (const FbxEntry& layer : layers)
        if (layer.name.startsWith("LayerElement"))
            list.children.push_back(
                {"LayerElement", {}, {{"Type", {QString(layer.name)}}, {"TypedIndex", layer.values}}});
    layers.push_back(list);
    layers.push_back(fbxArray("Vertices", {0.0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0}));
    layers.push_back(fbxArray("PolygonVertexIndex", {0, 1, ~2, 0, 2, ~3}));
    return add("Geometry", "", "Mesh", {}, layers);
}

void FbxFile::connect(qlonglong source, qlonglong destination, const QString& property) {
    if (property.isEmpty())
        m_connections.push_back({"C", {"OO", source, destination}});
    else
        m_connections.push_back({"C", {"OP", source, destination, property}});
}

std::vector<FbxEntry> FbxFile::records() const {
    return {{"FBXHeaderExtension", {}, {{"FBXVersion", {version}}, {"Creator", {creator}}}},
            {"GlobalSettings", {}, {{"Properties70", {}, {fbxSetting("UnitScaleFactor", 100.0)}}}},
            {"Objects", {}, m_objects},
            {"Connections", {}, m_connections}};
}

QByteArray FbxFile::text() const {
    QByteArray file = "; FBX project file {\n";
    for (const FbxEntry& entry : records())
        file += fbxEntryAsText(entry);
    return file;
}

QByteArray FbxFile::binary() const {
    QByteArray file = QByteArray("Kaydara FBX Binary  \0\x1A\0", 23) + fbxBytesOf(version);
    appendFbxRecords(file, records(), version >= 7500 ? 8 : 4);
    return file;
}

} // namespace diorama::test
