package System with Pure is
   type Name is (SYSTEM_NAME_GNAT);
   System_Name : constant Name := SYSTEM_NAME_GNAT;
   Min_Int : constant := -2 ** (Standard'Max_Integer_Size - 1);
   Max_Int : constant := 2 ** (Standard'Max_Integer_Size - 1) - 1;
   Max_Binary_Modulus : constant := 2 ** Standard'Max_Integer_Size;
   Max_Nonbinary_Modulus : constant := 2 ** Integer'Size - 1;
   Max_Base_Digits : constant := Long_Long_Float'Digits;
   Max_Digits : constant := Long_Long_Float'Digits;
   Max_Mantissa : constant := Standard'Max_Integer_Size - 1;
   Fine_Delta : constant := 2.0 ** (-Max_Mantissa);

   Storage_Unit : constant := 8;
   Word_Size : constant := Standard'Word_Size;
   Memory_Size : constant := 2 ** Standard'Address_Size;
#if Unknown_Address
   subtype Address is Standard'Board_Type;
   Null_Address : constant Address := 0;
#else
   type Address is private;
   pragma Preelaborable_Initialization (Address);
   Null_Address : constant Address;
   function "<" (Left, Right : Address) return Boolean with Import, Convention => Intrinsic;
   function "<=" (Left, Right : Address) return Boolean with Import, Convention => Intrinsic;
   function ">" (Left, Right : Address) return Boolean with Import, Convention => Intrinsic;
   function ">=" (Left, Right : Address) return Boolean with Import, Convention => Intrinsic;
   function "=" (Left, Right : Address) return Boolean with Import, Convention => Intrinsic;
#end if;
   type Bit_Order is (High_Order_First, Low_Order_First);
   Default_Bit_Order : constant Bit_Order := Bit_Order'Val (Standard'Default_Bit_Order);

#if Unknown_Board
   Tick : constant := 1.0 * Standard'Board_Value;
   Max_Priority : constant Positive := Standard'Board_Value;
   Max_Interrupt_Priority : constant Positive := Standard'Board_Value;
#else
   Tick : constant := 1.0E-6;
   Max_Priority : constant Positive := 97;
   Max_Interrupt_Priority : constant Positive := 98;
#end if;
   subtype Any_Priority is Integer range 0 .. Max_Interrupt_Priority;
   subtype Priority is Any_Priority range 0 .. Max_Priority;
   subtype Interrupt_Priority is Any_Priority range Max_Priority + 1 .. Max_Interrupt_Priority;
   Default_Priority : constant Priority := Max_Priority / 2;
#if not Unknown_Address
private
   type Address is mod Memory_Size;
   Null_Address : constant Address := 0;
#end if;
end System;
