#include "app/ConvertCommand.h"

#include "app/Console.h"
#include "core/io/Export.h"
#include "core/io/SceneFile.h"
#include "core/platform/Files.h"

#include <QFileInfo>

namespace diorama {

void runConvert(const Arguments& parsed) {
    const QStringList files = parsed.files({"IN", "OUT"});
    const LoadedFile loaded = loadFile(files[0]);
    printWarnings(loaded.warnings);
    if (loaded.isDamaged && QFileInfo(files[0]) == QFileInfo(files[1]))
        throw Error(fileNameOf(files[1]),
                    Text::tr("part of it could not be read, so it is not replaced; write another file"));
    if (isSceneFile(files[1]))
        saveScene(loaded.scene, files[1]);
    else
        printWarnings(exportModel(loaded.scene, loaded.scene.children({}), files[1]));
}

} // namespace diorama
