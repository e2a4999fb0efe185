#pragma once

#include "core/Error.h"
#include "core/Progress.h"
#include "core/Warnings.h"
#include "core/platform/Files.h"

namespace diorama {

/// The file that a reader of scans works through, and where it reports to.
class ScanSource {
public:
    /// The share of the reported progress that reading the file takes. Building the meshes takes the rest.
    static constexpr double readingShare = 0.6;

    ScanSource(const FileBytes& file, QString fileName, Progress& progress, Warnings& warnings)
        : m_file(file), m_fileName(std::move(fileName)), m_progress(progress), m_warnings(warnings) {}

    std::string_view bytes() const { return m_file.view(); }

    /// The bytes as narrowText() gives them.
    std::string_view text();

    /// Says that the file has been read to the end of `part`, a piece of bytes() or text() that is not needed again.
    /// Throws Cancelled.
    void finishWith(std::string_view part) const;

    // A `line` counts from 1. With zero, the message is about the whole file.
    void warn(const QString& cause, size_t line = 0) const { m_warnings.add(placeOf(line), cause); }
    [[noreturn]] void refuse(const QString& cause, size_t line = 0) const { throw Error(placeOf(line), cause); }

private:
    QString placeOf(size_t line) const { return line == 0 ? m_fileName : m_fileName + ':' + QString::number(line); }

    const FileBytes& m_file;
    QString m_fileName;
    Progress& m_progress;
    Warnings& m_warnings;
    QByteArray m_converted; ///< The text, if it had to be converted.
};

/// Cuts text after line ends into stretches that are worth a task each.
std::vector<std::string_view> stretchesOfLines(std::string_view text);

/// Takes the first line off a text, and returns it without its end, which may be LF, CR LF or CR.
std::string_view takeLine(std::string_view& text);

} // namespace diorama
