// stb's code, for systems that package only its headers. Debian's compiled library is used where there is one.

#define STB_IMAGE_IMPLEMENTATION
#define STB_TRUETYPE_IMPLEMENTATION

#include <stb_image.h>
#include <stb_truetype.h>
