/* What gnulib's regular expressions expect of a configure script. */
#define _GNU_SOURCE 1
#define HAVE_ALLOCA 1
#define HAVE_ISBLANK 1
#define HAVE_DECL_ISBLANK 1
#define HAVE___INLINE 1
#define NDEBUG 1

#define _GL_ATTRIBUTE_FALLTHROUGH
#define _GL_ATTRIBUTE_MAYBE_UNUSED
#define _GL_ATTRIBUTE_PURE
#define _GL_CMP(a, b) (((a) > (b)) - ((a) < (b)))

#include <alloca.h>
#include <assert.h>
#include <stdbool.h>
