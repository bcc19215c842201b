/* A program for the cases.
 *
 *   probe hold FILE SHARING COMMAND    runs COMMAND while FILE is open; SHARING is 0 or 3, for reading and writing
 *   probe late MILLISECONDS FILE       creates FILE.started, and FILE after that time
 *   probe desktop                      keeps Wine's desktop open
 *   probe …                            prints its arguments as they stand in the command line
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

static void create(const char *name, const char *extension) {
    char file[MAX_PATH];
    snprintf(file, sizeof file, "%s%s", name, extension);
    fclose(fopen(file, "w"));
}

int main(int count, char **words) {
    if (count == 5 && !strcmp(words[1], "hold")) {
        HANDLE file = CreateFileA(words[2], GENERIC_READ, atoi(words[3]), NULL, OPEN_EXISTING, 0, NULL);
        return file == INVALID_HANDLE_VALUE ? 99 : system(words[4]);
    }
    if (count == 4 && !strcmp(words[1], "late")) {
        create(words[3], ".started");
        Sleep(atoi(words[2]));
        create(words[3], "");
        return 0;
    }
    if (count == 2 && !strcmp(words[1], "desktop")) {
        GetDesktopWindow();
        Sleep(INFINITE);
    }
    const char *line = GetCommandLineA();
    puts(line[0] == '"' ? strchr(line + 1, '"') + 1 : line + strcspn(line, " "));
    return 0;
}
