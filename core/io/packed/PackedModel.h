#pragma once

#include "core/Progress.h"
#include "core/io/packed/PackedPath.h"
#include "core/platform/UnpackingFolder.h"

namespace diorama {

/// A model from a zip archive or a gzip file, unpacked into a temporary folder for as long as this object lives.
class PackedModel {
public:
    /// The share of a Progress that unpacking takes. Reading the model takes the rest.
    static constexpr double unpackingShare = 0.25;

    /// If `source` names no entry of a zip archive, the first of its models is taken. Throws Error or Cancelled.
    PackedModel(const PackedPath& source, Progress& progress);

    /// Where the model can be read.
    const QString& unpackedPath() const { return m_unpackedPath; }
    /// What was left out in unpacking.
    const QStringList& warnings() const { return m_warnings; }

    /// Rewords a message about the unpacked files, so that it names the archive and never the temporary folder.
    QString reworded(QString message) const;

private:
    QString unpackZip(std::string_view bytes, const PackedPath& source, Progress& progress);
    QString unpackGzip(std::string_view bytes, const QString& path, Progress& progress);
    QString chooseModel(const QStringList& models, const QString& wanted);

    QString m_name; ///< The archive's file name.
    UnpackingFolder m_folder;
    QString m_root; ///< The folder within that which was unpacked into.
    QString m_unpackedPath;
    QStringList m_warnings;
};

} // namespace diorama
