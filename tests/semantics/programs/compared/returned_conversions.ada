--  GNAT compares no levels of named access types in a return statement.
with System.Address_To_Access_Conversions;
procedure Returned_Conversions is
   type IP is access all Integer;
   type R is record C : IP; end record;
   package Conv is new System.Address_To_Access_Conversions (Integer);
   procedure Take (P : IP) is null;
   function Id (P : IP) return IP is (P);
   G : IP;
   function F return IP is
      type LP is access all Integer;
      L : LP;
   begin
      G := IP (L);  -- error: illegal-conversion
      return IP (L);  -- warning: illegal-conversion
   end;
   function F2 return R is
      type LP is access all Integer;
      L : LP;
   begin
      return (C => IP (L));  -- warning: illegal-conversion
   end;
   function F3 return IP is
      type LP is access all Integer;
      L : LP;
   begin
      return Id (IP (L));  -- warning: illegal-conversion
   end;
   function F4 return IP is
      type LP is access all Integer;
      L : LP;
   begin
      return X : IP := IP (L) do  -- warning: illegal-conversion
         X := IP (L);  -- warning: illegal-conversion
      end return;
   end;
   procedure P (A : access Integer) is
      Ad : System.Address;
   begin
      Ad := Conv.To_Address (A);  -- error: illegal-conversion
      Take (A);  -- error: illegal-conversion
   end;
   type T is tagged null record;
   package Conv2 is new System.Address_To_Access_Conversions (T'Class);
   procedure P2 (A : access T'Class) is
      Ad : System.Address;
   begin
      Ad := Conv2.To_Address (A);  -- error: illegal-conversion
   end;
   function F5 (A : access Integer) return IP is
   begin
      return A;  -- error: illegal-conversion
   end;
begin
   null;
end Returned_Conversions;
