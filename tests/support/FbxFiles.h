#pragma once

#include "core/geometry/Math.h"

#include <QVariant>

namespace diorama::test {

/// A record of an FBX file. A value is an int, an id as a qlonglong, a double, a QString, raw bytes as a QByteArray, or
/// an array as a QVariantList of ints or of doubles.
struct FbxEntry {
    QByteArray name;
    QVariantList values = {};
    std::vector<FbxEntry> children = {};
};

/// An entry of a Properties70 record.
FbxEntry fbxSetting(const QString& name, double value);
FbxEntry fbxSetting(const QString& name, int value);
FbxEntry fbxSetting(const QString& name, const Vec3& value);
FbxEntry fbxSetting(const QString& name, const char* value);
FbxEntry fbxArray(const QByteArray& name, const QVariantList& numbers);

/// Makes up an FBX file whose unit is the metre, with Y up.
class FbxFile {
public:
    /// Adds an object, and returns its id.
    qlonglong add(const QByteArray& type, const QString& name, const QString& kind,
                  const std::vector<FbxEntry>& settings = {}, std::vector<FbxEntry> records = {});
    /// Adds a node below `parent`, where 0 is the root, and connects `parts` to it.
    qlonglong addNode(const QString& name, qlonglong parent, const std::vector<FbxEntry>& settings = {},
                      const std::vector<qlonglong>& parts = {}, const QString& kind = "Mesh");
    /// Adds a geometry that is the unit square in X and Y, as two triangles, with these layer elements.
    qlonglong addSquare(std::vector<FbxEntry> layers = {});
    void connect(qlonglong source, qlonglong destination, const QString& property = {});

    QString creator = "A test";
    int version = 7400;

    QByteArray text() const;
    /// The arrays of a binary file are compressed.
    QByteArray binary() const;

private:
    std::vector<FbxEntry> records() const;

    std::vector<FbxEntry> m_objects;
    std::vector<FbxEntry> m_connections;
};

} // namespace diorama::test
