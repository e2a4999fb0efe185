// The entry points of libFuzzer. DIORAMA_PARSER names the parser; the last argument is the corpus, which gets its
// samples.

#include "core/Error.h"
#include "core/platform/Files.h"
#include "tests/fuzz/Parsers.h"

#include <QFileInfo>

namespace {

const diorama::test::Parser& chosenParser() {
    static const auto& parser = diorama::test::parsers().at(qEnvironmentVariable("DIORAMA_PARSER"));
    return parser;
}

} // namespace

extern "C" int LLVMFuzzerInitialize(const int* count, char*** arguments) {
    const QString corpus = QString::fromLocal8Bit((*arguments)[*count - 1]);
    for (const QByteArray& sample : QFileInfo(corpus).isDir() ? chosenParser().samples : QByteArrayList())
        diorama::writeFileAtomically(corpus + '/' + diorama::contentHash(diorama::viewOf(sample)), sample);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
    try {
        chosenParser().feed(QByteArray(reinterpret_cast<const char*>(bytes), qsizetype(size)));
    } catch (const diorama::Error&) {
        // A refusal is a good answer.
    }
    return 0;
}
