#pragma once

#include "core/Progress.h"
#include "core/Warnings.h"
#include "core/io/packed/ExpansionLimit.h"

#include <map>
#include <set>

namespace diorama {

/// The files of a zip archive that are safe to unpack, by their cleaned paths.
///
/// Download sites wrap the archive that an author sent in one of their own. So if there is no model but there are
/// archives, those are opened as if they were folders. That goes only one level deep.
class ZipContents {
public:
    /// Reads the archive's directory. `bytes` must outlive this object, and `name` is what messages call the archive.
    /// Throws Error if it is damaged or past a limit, and Cancelled.
    ZipContents(std::string_view bytes, QString name, const Progress& progress);

    /// The models: by the order of plainModelSuffixes(), then those nearest the top, then by name.
    const QStringList& models() const { return m_models; }
    /// The archives and compressed files in it that have not been opened.
    QStringList unopenedArchives() const;
    /// Names the entries that are left out because they are links or could lead outside.
    const Warnings& warnings() const { return m_warnings; }

    /// Writes one of the models, and whatever may be its companion, into the empty folder `root`. `advance` gets the
    /// fraction that is done. Throws Error.
    void unpack(const QString& model, const QString& root, const std::function<void(double)>& advance) const;

private:
    struct File {
        QString archive; ///< The inner archive that holds it, or an empty string.
        size_t index;    ///< Of its entry in that archive.
        uint64_t size;
    };

    void list(const QString& archive);
    bool addFile(const QString& path, const File& file);
    void findModels();
    void openInnerArchives();
    void followManifest();
    std::string_view bytesOf(const QString& archive) const;
    /// Decompresses the files at `paths`, in the archive's order. `sinkFor` is called as each begins.
    void read(const QStringList& paths, const std::function<PieceSink(const QString&)>& sinkFor) const;

    std::string_view m_bytes;
    QString m_name;
    const Progress& m_progress;
    ExpansionLimit m_limit;
    Warnings m_warnings;
    std::map<QString, std::string> m_innerArchives;
    std::map<QString, File> m_files;
    std::set<QString> m_folders;
    QStringList m_models;
};

/// The paths, such as "pack.zip/chair.obj", of the models in the zip archive at `path`. Throws Error or Cancelled.
QStringList modelsInZip(const QString& path, const Progress& progress);

/// The path that a scene keeps for what loadFile() reads at `path`. It is absolute, and for a zip archive it goes on to
/// the model. Throws Error or Cancelled.
QString sourcePathFor(const QString& path, const Progress& progress);

} // namespace diorama
