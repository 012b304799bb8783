// Log lines, for re2c. The input ends with a NUL and holds no other: re2c then checks no
// bounds.

struct Lexer {
  const unsigned char* cursor;

  explicit Lexer(const std::string& text)
      : cursor(reinterpret_cast<const unsigned char*>(text.c_str())) {}

  int token() {
    const unsigned char *YYCURSOR = cursor, *YYMARKER = cursor;
    const unsigned char *host, *host_end, *time, *time_end, *method, *method_end;
    const unsigned char *path, *path_end, *status, *size, *size_end;
    /*!stags:re2c format = "const unsigned char* @@;"; */
    /*!re2c
      re2c:define:YYCTYPE = "unsigned char";
      re2c:yyfill:enable = 0;
      re2c:flags:tags = 1;

      digit = [0-9];
      octet = digit{1,3};
      field = [^ \n\x00]+;
      quoted = ["] [^"\n\x00]* ["];

      @host octet "." octet "." octet "." octet @host_end " " field " " field
      " [" @time [^\]\n\x00]+ @time_end "] \"" @method [A-Z]+ @method_end " " @path field @path_end
      " HTTP/" digit "." digit "\" " @status digit{3} " " @size (digit+ | "-") @size_end
      " " quoted " " quoted "\n" {
        cursor = YYCURSOR;
        return static_cast<int>((host_end - host) + 2 * (time_end - time) +
                                3 * (method_end - method) + 5 * (path_end - path) +
                                7 * (size_end - size)) + status[0];
      }
      [^\n\x00]* "\n" { cursor = YYCURSOR; return 1; }
      [\x00] { return 0; }
      * { cursor = YYCURSOR; return 1; }
    */
  }
};
