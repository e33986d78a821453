--  Library units that GNAT 12 and 14 accept against the RM, beside those that they refuse.
package Predefined renames Standard;  -- warning: illegal-library-unit 10.1.1(14)

package Stamps with Preelaborate is
   function Now return Integer with Import;
   type Stamp is record
      Time : Integer := Now;
   end record;
   type Stamps is array (1 .. 2) of Stamp;
   type Letter is record
      Sent : Stamp;
   end record;
   type Parcel (Is_Sent : Boolean := True) is record
      case Is_Sent is
         when True => Time : Integer := Now;
         when False => null;
      end case;
   end record;
end Stamps;

with Stamps;
package Post with Preelaborate is
   One    : Stamps.Stamp;  -- error: illegal-elaboration 10.2.1(9)
   Two    : Stamps.Stamps;  -- error: illegal-elaboration 10.2.1(9)
   Letter : Stamps.Letter;  -- warning: illegal-elaboration 10.2.1(9)
   Parcel : Stamps.Parcel;  -- warning: illegal-elaboration 10.2.1(9)
end Post;

generic
   type Real is digits <>;
package Series with Pure is
   function Sum return Real;
end Series;

package body Series is
   One    : constant Real := 1.0;
   Half   : constant Real := One / 2.0;  -- warning: illegal-elaboration 10.2.1(8)
   Places : constant Integer := Real'Digits;
   Width  : constant Integer := Places;  -- error: illegal-elaboration 10.2.1(8)
   function Sum return Real is (Half);
end Series;

package Addresses is
   type Address is private;
   function "=" (Left, Right : Address) return Boolean is (True);
private
   type Address is mod 8;
end Addresses;

with Addresses;
package Handles is
   type Handle is new Addresses.Address;
   None : Handle;
end Handles;

with Handles;
package Bitmaps is
   type Bitmap is null record;
   function Handle (Of_Bitmap : Bitmap) return Handles.Handle is (Handles.None);
end Bitmaps;

with Handles, Bitmaps; use Handles, Bitmaps;
package Canvases is
   function Handle (Of_Canvas : Integer) return Integer is (0);
   Image  : Bitmap;
   Is_Set : Boolean := Handle (Image) /= None;  -- warning: undeclared-name 8.4(10)
end Canvases;

package Masks is
   type Mask is mod 256;
   Depth : constant Mask;
   Any   : Mask := 1;
   subtype Bit is Mask with Static_Predicate => Bit in Depth | 2;  -- warning: not-static 3.2.4(15)
   subtype Odd is Mask with Static_Predicate => Odd in Any | 3;  -- error: not-static 3.2.4(15)

   type Link is access Mask;
   subtype Valid is not null Link;
   First : constant Valid;
   Last  : constant not null Link;

   type Flag is private;
   Shown : constant Flag;
   subtype Set_Flag is Flag with Static_Predicate => Set_Flag in Shown;  -- warning: not-static 3.2.4(15)
private
   type Flag is mod 8;
   Shown : constant Flag := 1;
   Depth : constant Mask := 1;
   First : constant Link := new Mask;  -- warning: illegal-completion 7.4(7.1)
   Last  : constant Link := new Mask;  -- error: illegal-completion 7.4(7.1)
end Masks;

package Handles.Tables is
   type Table is tagged null record;
end Handles.Tables;

limited with Handles.Tables;
package Viewers is
   type Viewer is access procedure (Shown : Tables.Table);  -- warning: undeclared-name
end Viewers;

with System.Storage_Elements;
package System.Pages is
private
   use System.Storage_Elements;
   subtype Within_Page is Storage_Offset range 0 .. 2 ** 12 - 1;
   Size  : Storage_Offset;
   Count : Natural := Natural ((Size + 4_095) / 4_096);
end System.Pages;
