#include "core/io/packed/ExpansionLimit.h"

#include "core/Error.h"

#include <algorithm>

namespace diorama {

namespace {

// Models shrink to about a fifth. A plain image shrinks far more, which the allowance is for.
constexpr uint64_t expansionAllowance = uint64_t(256) << 20;
constexpr uint64_t maxExpansionRatio = 100;
constexpr uint64_t maxExpandedBytes = uint64_t(8) << 30;
constexpr int maxArchiveEntries = 50'000;

} // namespace

ExpansionLimit::ExpansionLimit(QString name, size_t packedBytes)
    : m_name(std::move(name)),
      m_maxBytes(std::min(expansionAllowance + maxExpansionRatio * packedBytes, maxExpandedBytes)) {}

void ExpansionLimit::addBytes(uint64_t count) {
    if (count > m_maxBytes - m_bytes)
        throw Error(m_name, Text::tr("it expands to more than %L1 MiB, the limit for an archive of its size; if you "
                                     "trust it, unpack it yourself")
                                .arg(m_maxBytes >> 20));
    m_bytes += count;
}

void ExpansionLimit::addEntry() {
    if (++m_entries > maxArchiveEntries)
        throw Error(m_name, Text::tr("an archive may hold at most %L1 files and folders").arg(maxArchiveEntries));
}

} // namespace diorama
