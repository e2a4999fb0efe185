#include "app/Arguments.h"
#include "app/Commands.h"
#include "core/io/SceneFile.h"

namespace diorama {

void runConvert(const QStringList& arguments) {
    const QStringList files = Arguments(arguments, {}).files({"IN", "OUT"});
    const LoadedFile loaded = loadFile(files[0]);
    printWarnings(loaded.warnings);
    saveScene(loaded.scene, files[1]);
}

} // namespace diorama
