# Doubts: what contradicts the data that a verdict rests on. Each gives both values.
carried: {es: "{text}", en: "{text}"}
