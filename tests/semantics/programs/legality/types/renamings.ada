package Renamings is
   type Link is access all Integer;
   subtype Sure is not null Link;
   Maybe   : Link;
   Certain : Sure := new Integer;
   One     : not null Link renames Certain;
   Other   : not null Link renames Maybe;  -- error: illegal-renaming 8.5.1(4.4)

   type Result (Ok : Boolean := True) is record
      case Ok is
         when True  => Value : Integer;
         when False => null;
      end case;
   end record;
   type View is access constant Result;
   Seen  : View;
   Fixed : constant Result := (True, 1);
   Kept  : Integer renames Fixed.Value;
   Risky : Integer renames Seen.Value;  -- error: illegal-renaming 8.5.1(5)

   generic
      Given : in out Sure;
      type Own is access Result;
   package Users is
      procedure Run (Item : Own);
   end Users;
end Renamings;

package body Renamings is
   package body Users is
      Alias : not null Link renames Given;  -- error: illegal-renaming 8.5.1(4.5)
      procedure Run (Item : Own) is
         Value : Integer renames Item.Value;  -- error: illegal-renaming 8.5.1(5)
      begin
         null;
      end Run;
   end Users;
end Renamings;
