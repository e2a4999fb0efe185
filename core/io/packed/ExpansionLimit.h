#pragma once

#include <QString>

#include <functional>
#include <string_view>

namespace diorama {

/// Takes the next piece of what is being decompressed.
using PieceSink = std::function<void(std::string_view)>;

/// Counts what an archive expands to, and refuses it at the limits of docs/safety.md.
class ExpansionLimit {
public:
    /// `name` is what errors call the archive, and `packedBytes` its size.
    ExpansionLimit(QString name, size_t packedBytes);

    /// These throw Error once the total is past the limit.
    void addBytes(uint64_t count);
    void addEntry();

private:
    QString m_name;
    uint64_t m_maxBytes;
    uint64_t m_bytes = 0;
    int m_entries = 0;
};

} // namespace diorama
