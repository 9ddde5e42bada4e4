"""Why the system refused a file or a port, in the user's language. Its own words are often English."""

import errno

from coes_pr22.spec.language import Message

_REASONS = {
    errno.ENOENT: "system_error.absent",
    errno.EACCES: "system_error.denied",
    errno.EPERM: "system_error.denied",
    errno.EROFS: "system_error.read_only",
    errno.ENOSPC: "system_error.full",
    errno.EISDIR: "system_error.folder",
    errno.ENOTDIR: "system_error.no_folder",
    errno.EEXIST: "system_error.no_folder",
    errno.ENAMETOOLONG: "system_error.too_long",
    errno.EINVAL: "system_error.invalid",
    errno.EBUSY: "system_error.in_use",
    errno.EADDRINUSE: "system_error.in_use",
}


def reason_of(fault: Exception) -> Message:
    """A few words to stand in brackets."""
    number = fault.errno if isinstance(fault, OSError) else None
    if number is None:
        return Message("system_error.unknown")
    if number in _REASONS:
        return Message(_REASONS[number])
    return Message("system_error.other", code=errno.errorcode.get(number, number))
