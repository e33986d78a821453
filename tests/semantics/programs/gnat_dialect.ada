package Dialect is
   type Word is mod 2 ** 16;
   pragma Provide_Shift_Operators (Word);
   High : Word := Shift_Left (Word'(1), Amount => 15);

   type Byte is mod 256;
   function Rotate_Right (Value : Byte; Amount : Natural) return Byte with Import, Convention => Intrinsic, Static;
   function Shift_Right_Arithmetic (Value : Byte; Amount : Natural) return Byte
     with Import, Convention => Intrinsic, Static;
   Turned : constant := Rotate_Right (Byte'(3), 1);  -- hover: Turned : universal_integer = 129
   Halved : constant := Shift_Right_Arithmetic (Byte'(128), 1);  -- hover: Halved : universal_integer = 192

   Checked : constant Boolean := Range_Check'Enabled;
   type Signed_3 is range -2 ** 2 .. 2 ** 2 - 1;
   Four : constant := -2 ** 2;  -- hint: surprising-precedence

   type Row is array (1 .. 4) of Byte;
   Bytes : Row := [1, 2, 3, 4];
   Is_Ten : Boolean := Bytes'Reduce ("+", 0) = 10;
   Most : Integer := Integer (Bytes'Reduce (Byte'Max, 0));
end Dialect;
