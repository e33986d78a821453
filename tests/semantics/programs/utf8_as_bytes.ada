package Utf8_As_Bytes is
   Arrow : constant String := "a → b";
   Bytes : constant String (1 .. 7) := "a → b";
   Size  : constant := Arrow'Length;
   Wide  : constant Wide_String := "a → b";
   Count : constant := Wide'Length;  -- hover: Count : universal_integer = 5
   type Bit is ('0', '1');
   type Bits is array (Positive range <>) of Bit;
   Wrong : constant Bits := "0→";  -- error: illegal-literal
   Sign  : constant Character := '→';  -- error: illegal-literal
end Utf8_As_Bytes;
