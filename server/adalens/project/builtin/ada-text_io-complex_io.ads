with Ada.Numerics.Generic_Complex_Types;

generic
   with package Complex_Types is new Ada.Numerics.Generic_Complex_Types (<>);
package Ada.Text_IO.Complex_IO is
   Default_Fore : Field := 2;
   Default_Aft : Field := Complex_Types.Real'Digits - 1;
   Default_Exp : Field := 3;
   procedure Get (File : File_Type; Item : out Complex_Types.Complex; Width : Field := 0);
   procedure Get (Item : out Complex_Types.Complex; Width : Field := 0);
   procedure Put
     (File : File_Type; Item : Complex_Types.Complex; Fore : Field := Default_Fore;
      Aft : Field := Default_Aft; Exp : Field := Default_Exp);
   procedure Put
     (Item : Complex_Types.Complex; Fore : Field := Default_Fore; Aft : Field := Default_Aft;
      Exp : Field := Default_Exp);
   procedure Get (From : String; Item : out Complex_Types.Complex; Last : out Positive);
   procedure Put
     (To : out String; Item : Complex_Types.Complex; Aft : Field := Default_Aft;
      Exp : Field := Default_Exp);
end Ada.Text_IO.Complex_IO;
