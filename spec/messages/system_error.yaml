absent: {es: no existe, en: it does not exist}
denied: {es: acceso denegado, en: permission denied}
read_only: {es: la unidad es de solo lectura, en: the drive is read-only}
full: {es: no queda espacio en el disco, en: no space is left on the disk}
folder: {es: es una carpeta, en: it is a folder}
no_folder: {es: hay un archivo donde debe ir una carpeta, en: there is a file where a folder should be}
too_long: {es: la ruta es demasiado larga, en: the path is too long}
invalid: {es: el nombre no es válido, en: the name is not valid}
in_use: {es: está en uso, en: it is in use}
other: {es: "error {code} del sistema", en: "system error {code}"}
unknown: {es: el sistema no dio el motivo, en: the system gave no reason}
