#pragma once

#include "core/Progress.h"
#include "core/Warnings.h"
#include "core/geometry/Geometry.h"
#include "core/scene/Texture.h"

#include <map>

namespace diorama {

/// Where the files that a scene names come from. Both functions give null if there is no such file, and throw Error if
/// it cannot be read. Several threads may read images at once.
class SceneAssets {
public:
    virtual ~SceneAssets() = default;
    virtual GeometryPtr geometry(const QString& file) = 0;
    virtual ImagePtr image(const QString& file) = 0;
};

/// The files around a text scene. A mesh may be a model file.
class FolderAssets final : public SceneAssets {
public:
    FolderAssets(QString folder, Progress& progress, Warnings& warnings)
        : m_folder(std::move(folder)), m_progress(progress), m_warnings(warnings) {}

    GeometryPtr geometry(const QString& file) override;
    ImagePtr image(const QString& file) override;

private:
    QString m_folder;
    Progress& m_progress;
    Warnings& m_warnings;
};

/// The entries of an archive. Never looks outside it.
class ArchiveAssets final : public SceneAssets {
public:
    using Entries = std::map<QByteArray, std::string_view>;

    explicit ArchiveAssets(const Entries& entries) : m_entries(entries), m_unread(entries) {}

    GeometryPtr geometry(const QString& file) override;
    ImagePtr image(const QString& file) override;
    std::optional<std::string_view> read(const QString& file);
    const Entries& unread() const { return m_unread; }

private:
    const Entries& m_entries;
    Entries m_unread;
    std::mutex m_mutex;

    std::optional<std::string_view> take(const QString& file);
};

} // namespace diorama
