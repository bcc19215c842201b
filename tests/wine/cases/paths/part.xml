<echo>from an entity</echo>
