#!/bin/sh
for file in "$1"/*.txt; do
  name=$(basename "$file" .txt)
  echo "enum $name { $(cat "$file") }" > "$2/$name.java"
  echo "Wrote $2/$name.java"
done
echo '#!/bin/sh' > "$2/run" && chmod +x "$2/run"
