#pragma once

#include "core/Progress.h"
#include "core/Warnings.h"
#include "core/io/format/SceneAssets.h"

namespace diorama {

/// The assets of a text scene, which are files at paths relative to its folder. A mesh may be a `.mesh` file, or a
/// model of any format, which is then taken as one mesh.
class FolderAssets final : public SceneAssets {
public:
    /// The importers of models report to `progress` and `warnings`.
    FolderAssets(QString folder, Progress& progress, Warnings& warnings)
        : m_folder(std::move(folder)), m_progress(progress), m_warnings(warnings) {}

    GeometryPtr geometry(const QString& file) override;
    ImagePtr image(const QString& file) override;

private:
    MeshData importAsOneMesh(const QString& path);

    QString m_folder;
    Progress& m_progress;
    Warnings& m_warnings;
};

} // namespace diorama
