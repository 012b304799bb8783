rule token = parse
# 40 "original.mll"
  | 'a' { () }
  | unknown { () }
