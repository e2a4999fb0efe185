#pragma once

#include <cstddef>
#include <string_view>

namespace diorama {

/// Reading a mapped file past its end kills the process, and another program may shorten the file at any time.
/// While a guard lives, such a read gives zeros instead. The first guard installs a handler for SIGBUS, which stays.
class MappingGuard {
public:
    explicit MappingGuard(std::string_view mapping);
    ~MappingGuard();
    MappingGuard(const MappingGuard&) = delete;
    MappingGuard& operator=(const MappingGuard&) = delete;

    /// False if so many files are mapped at once that this one could not be guarded.
    bool isGuarding() const;
    /// Whether some read has gone past the end of the shortened file.
    bool wasCutShort() const;

private:
    size_t m_slot = 0; ///< Its place in the table of guarded ranges, or the table's size if it has none.
};

} // namespace diorama
