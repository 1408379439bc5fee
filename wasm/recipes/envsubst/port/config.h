/* What one small program needs of gettext's configure, which takes minutes. */
#define _GNU_SOURCE 1
#define PACKAGE "gettext-runtime"
#define VERSION "0.21"
#define LOCALEDIR "/usr/share/locale"
#define HAVE_DECL_PROGRAM_INVOCATION_NAME 1
#define HAVE_DECL_PROGRAM_INVOCATION_SHORT_NAME 1
#define HAVE_DECL_STRERROR_R 1
#define HAVE_STRERROR_R 1
#define O_BINARY 0
#define DLL_VARIABLE

#define _GL_INLINE_HEADER_BEGIN
#define _GL_INLINE_HEADER_END
#define _GL_INLINE static inline
#define _GL_ATTRIBUTE_ALLOC_SIZE(arguments)
#define _GL_ATTRIBUTE_FORMAT(arguments)
#define _GL_ATTRIBUTE_MALLOC
#define _GL_ATTRIBUTE_PURE
#define _GL_ATTRIBUTE_FORMAT_PRINTF(format, first)
#define _GL_ARG_NONNULL(arguments)
#define _GL_UNUSED

/* Names are not translated. */
#define _PROPERNAME_H
#define proper_name(name) (name)
#define _GL_GETPROGNAME_H
#include <errno.h>
#define getprogname() program_invocation_name
